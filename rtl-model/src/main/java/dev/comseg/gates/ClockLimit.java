package dev.comseg.gates;

/**
 * The fastest that a clock may be, in picoseconds.
 *
 * @param pulse the shortest time from one edge to the opposite one
 */
public record ClockLimit(long period, long pulse) {
  private static final double SECOND = 1e12;

  /** Returns a clock whose two halves are equal. */
  public static ClockLimit square(double hertz) {
    long period = (long) (SECOND / hertz);
    return new ClockLimit(period, period / 2);
  }

  /** Returns the limit that covers both. */
  public ClockLimit orFaster(ClockLimit other) {
    return new ClockLimit(Math.min(period, other.period), Math.min(pulse, other.pulse));
  }

  public double hertz() {
    return SECOND / (double) period;
  }

  /** Returns the frequency of a square wave that is at least as hard to meet. */
  public double squareHertz() {
    return SECOND / (double) Math.min(period, 2 * pulse);
  }
}
