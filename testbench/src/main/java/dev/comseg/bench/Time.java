package dev.comseg.bench;

/** Turns times into the picoseconds that the bench counts in. */
public final class Time {
  private Time() {}

  /** Returns nanoseconds as picoseconds. */
  public static long ns(double nanoseconds) {
    return Math.round(nanoseconds * 1e3);
  }

  /** Returns microseconds as picoseconds. */
  public static long us(double microseconds) {
    return Math.round(microseconds * 1e6);
  }

  /** Returns milliseconds as picoseconds. */
  public static long ms(double milliseconds) {
    return Math.round(milliseconds * 1e9);
  }

  /** Returns seconds as picoseconds. */
  public static long seconds(double seconds) {
    return Math.round(seconds * 1e12);
  }
}
