package dev.comseg.bench.check;

import dev.comseg.bench.spec.Limit;

/**
 * The measurement that came closest to a limit, or went furthest past it.
 *
 * @param time of the edge that it was measured to
 */
public record Margin(Limit limit, long measured, long time, Verdict verdict) {
  /** What all the measurements of a limit add up to. */
  public enum Verdict {
    KEPT,
    /** The samples of the capture are too far apart to tell. */
    UNJUDGED,
    BROKEN
  }

  /** Returns the time to spare; negative if there is none. */
  public long spare() {
    return limit.margin(measured);
  }
}
