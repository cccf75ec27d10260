package dev.comseg.bench.traffic;

/** Something wrong with the wires of a parallel bus. Pins are numbered as in a {@link Pinout}. */
public sealed interface WireFault {
  /** A line that keeps one level. */
  record Stuck(int pin, boolean high) implements WireFault {}

  /** Two lines that always have the same level. */
  record Shorted(int pin, int other) implements WireFault {}

  /** Lines in the wrong places: the firmware's signal for each pin is where {@code meant} says. */
  record Crossed(Pinout meant) implements WireFault {}
}
