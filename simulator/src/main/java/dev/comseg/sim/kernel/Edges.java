package dev.comseg.sim.kernel;

import java.math.BigInteger;

/** When the oscillator's edges come: each at the whole picosecond at or before its exact time. */
public final class Edges {
  private static final long SECOND = 1_000_000_000_000L;
  private static final int FRACTION_BITS = 63;
  private static final long STOPPED = Long.MAX_VALUE;

  /** The time of the next edge. Most waits of a bus master end before it. */
  private long next = STOPPED;

  /** Edges since the simulation began. */
  private long edges;

  /** The edge from which the present period counts, and its time. */
  private long anchorEdge;

  private long anchorTime;
  private long halfPeriodWhole;
  private long halfPeriodFraction;
  private double edgesPerPicosecond;

  /**
   * Starts the clock at {@code cycles / seconds} Hz, or changes its frequency from the last edge.
   */
  public void runAt(long cycles, long seconds, long now) {
    if (cycles <= 0 || seconds <= 0 || cycles / seconds < 1 || cycles / seconds > SECOND / 2) {
      throw new IllegalArgumentException(
          cycles + " cycles in " + seconds + " s is not between 1 Hz and 500 GHz");
    }
    anchorTime = isRunning() ? timeOf(edges) : now;
    anchorEdge = edges;
    BigInteger divisor = BigInteger.valueOf(cycles);
    BigInteger[] half =
        BigInteger.valueOf(SECOND / 2)
            .multiply(BigInteger.valueOf(seconds))
            .divideAndRemainder(divisor);
    halfPeriodWhole = half[0].longValue();
    // Rounded up, so that an edge that falls on a whole picosecond is not placed one early.
    halfPeriodFraction =
        half[1]
            .shiftLeft(FRACTION_BITS)
            .add(divisor)
            .subtract(BigInteger.ONE)
            .divide(divisor)
            .longValue();
    edgesPerPicosecond = 2.0 * cycles / seconds / SECOND;
    anchorTime = Math.max(anchorTime, now + 1 - halfPeriodWhole);
    next = timeOf(edges + 1);
  }

  /** Holds the clock at its present level. */
  public void stop() {
    next = STOPPED;
  }

  /** Whether edges are coming. */
  public boolean isRunning() {
    return next != STOPPED;
  }

  /** Returns the number of edges so far, rising and falling. */
  public long done() {
    return edges;
  }

  /** Returns the time of the next edge, rising or falling; {@link Long#MAX_VALUE} if stopped. */
  public long next() {
    return next;
  }

  /** Returns how many edges are still to come up to a time, that instant included. */
  long until(long time) {
    if (time < next || !isRunning()) {
      return 0;
    }
    if (time - next < halfPeriodWhole) {
      return 1;
    }
    long last = anchorEdge + (long) ((double) (time - anchorTime) * edgesPerPicosecond);
    while (timeOf(last + 1) <= time) {
      last++;
    }
    while (last > edges && timeOf(last) > time) {
      last--;
    }
    return last - edges;
  }

  /** Counts edges as done, and returns the time of the last. */
  long advance(long count) {
    edges += count;
    long last = count == 1 ? next : timeOf(edges);
    next = timeOf(edges + 1);
    return last;
  }

  private long timeOf(long edge) {
    long n = edge - anchorEdge;
    return anchorTime + n * halfPeriodWhole + Math.multiplyHigh(2 * n, halfPeriodFraction);
  }
}
