package dev.comseg.rtl;

/**
 * A two-way pin. The logic sees three signals, {@code name_in}, {@code name_out} and {@code
 * name_oe}; what the shared wire then carries is for the board to resolve.
 */
public final class Pad {
  private final Signal level;
  private final Wire out;
  private final Wire enable;

  Pad(Signal level, Wire out, Wire enable) {
    this.level = level;
    this.out = out;
    this.enable = enable;
  }

  /** Returns the level on the pin, whoever drives it. */
  public Signal level() {
    return level;
  }

  /** Drives each bit of the pin while that bit of {@code when} is 1. */
  public void drive(Signal value, Signal when) {
    out.drive(value);
    enable.drive(when);
  }
}
