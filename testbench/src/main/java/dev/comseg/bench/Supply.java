package dev.comseg.bench;

import java.util.OptionalLong;

/** The panel's supply, V16 or VOUT, as {@link Setup#withAnalog} solves it. Not for implementing. */
public interface Supply {
  /** Returns the pin: V16 or VOUT. */
  String pin();

  /** Returns what feeds it, such as DC-DC1; empty if nothing is switched on. */
  String source();

  /** Whether it has reached its target, or has come to rest below it. */
  boolean isSettled();

  /** Returns the voltage that the source aims at; 0 if there is none. */
  double target();

  /** Returns the mean voltage of the last frame, or the present one if it has not settled. */
  double volts();

  /** Returns the last frame's highest voltage less its lowest. */
  double ripple();

  /**
   * Returns the mean current of the last frame in amperes, or the present one if none is scanned.
   */
  double load();

  /** Returns the picoseconds from switching on to within 5% of the target, if it got there. */
  OptionalLong startUp();
}
