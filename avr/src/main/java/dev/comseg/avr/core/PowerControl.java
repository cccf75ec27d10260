package dev.comseg.avr.core;

/** What the SLEEP and WDR instructions reach. */
public interface PowerControl {
  /** Returns whether the core is to sleep. */
  boolean sleep();

  /** Returns the cycles that pass until the core's clock runs again. */
  int wake();

  void restartWatchdog();
}
