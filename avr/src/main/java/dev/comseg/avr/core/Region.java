package dev.comseg.avr.core;

/** A stretch of the program that has been translated into a JVM method. */
abstract class Region {
  /** Runs from the region's start until the program leaves it, or the core has to look up. */
  abstract void run(Datapath core);
}
