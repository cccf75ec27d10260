package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.LevelLog.isHigh;

/**
 * The rising edges of one channel, with what all the others did at each and before it. One pass
 * over a recording then serves every guess at which channel is the data and which the select.
 */
public final class ClockEdges {
  private final LevelLog activity;
  private final int[] at;
  private final long[] rose;
  private final long[] fellWhileHigh;
  private int count;

  public ClockEdges(LevelLog activity, int clock, int most) {
    this.activity = activity;
    at = new int[Math.min(most, activity.changes(clock) / 2 + 1)];
    rose = new long[at.length + 1];
    fellWhileHigh = new long[at.length + 1];
    for (int i = 1; i < activity.size(); i++) {
      long before = activity.sample(i - 1);
      long after = activity.sample(i);
      if (isHigh(~before & after, clock)) {
        if (count == at.length) {
          break;
        }
        at[count++] = i;
      }
      rose[count] |= ~before & after;
      fellWhileHigh[count] |= isHigh(before & after, clock) ? before & ~after : 0;
    }
  }

  public int count() {
    return count;
  }

  /** Returns a channel's level just before an edge, as 0 or 1. */
  public int before(int edge, int channel) {
    return (int) (activity.sample(at[edge] - 1) >> channel & 1);
  }

  /** The same, but a change in the edge's own sample counts, as it does for SDA. */
  int with(int edge, int channel) {
    return (int) (activity.sample(at[edge]) >> channel & 1);
  }

  /** Whether a channel rose since the edge before. Edge {@link #count} is the recording's end. */
  public boolean roseBefore(int edge, int channel) {
    return isHigh(rose[edge], channel);
  }

  /** Whether a channel fell since the edge before, while the clock was high: an I2C START. */
  boolean startBefore(int edge, int channel) {
    return isHigh(fellWhileHigh[edge], channel);
  }
}
