package dev.comseg.bench.drive.host;

import dev.comseg.bench.spec.Span;

/** The two halves of a serial clock. If the user sets one, the other takes up the difference. */
record ClockShape(long low, long high) {
  /** Keeps the table's times, and leaves the data the room that it needs, unless overridden. */
  static ClockShape of(BusTiming timing, long leastCycle, long leastLow) {
    long low = timing.atLeast(Span.CLOCK_LOW, leastLow);
    long high = timing.of(Span.CLOCK_HIGH);
    long cycle = timing.atLeast(Span.CLOCK_CYCLE, Math.max(leastCycle, low + high));
    boolean lowIsSet = timing.isOverridden(Span.CLOCK_LOW);
    boolean highIsSet = timing.isOverridden(Span.CLOCK_HIGH);
    long spare = cycle - low - high;
    if (lowIsSet != highIsSet) {
      low += highIsSet ? spare : 0;
      high += lowIsSet ? spare : 0;
    } else if (!lowIsSet) {
      low =
          spare >= 0
              ? low + spare / 2
              : Math.round((double) cycle * (double) low / (double) (low + high));
      high = cycle - low;
    }
    return new ClockShape(Math.max(2, low), Math.max(2, high));
  }

  long period() {
    return low + high;
  }
}
