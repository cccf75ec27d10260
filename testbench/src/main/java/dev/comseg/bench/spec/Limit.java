package dev.comseg.bench.spec;

/**
 * A row of an AC table.
 *
 * @param time in picoseconds
 * @param isMaximum the measurement may not be longer; otherwise it may not be shorter
 * @param wording what was measured, with {} for the measurement
 */
public record Limit(
    Span span, String symbol, long time, boolean isMaximum, String wording, Basis basis) {

  /** Returns by how much a measurement keeps the limit; negative if it breaks it. */
  public long margin(long measured) {
    return isMaximum ? time - measured : measured - time;
  }
}
