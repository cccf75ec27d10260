package dev.comseg.bench.spec;

import dev.comseg.bench.text.Units;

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

  /** Returns the wording for a measurement without its sign: "-5 ns before" is "5 ns after". */
  public String wordingFor(long measured) {
    if (measured >= 0) {
      return wording;
    }
    return wording.contains("before")
        ? wording.replace("before", "after")
        : wording.replace("after", "before");
  }

  /** Says what it asks for, such as "tPW68 needs 250 ns". */
  public String demand() {
    return symbol
        + (isMaximum ? " allows " : " needs ")
        + Units.span(time)
        + (basis == Basis.DATASHEET ? "" : " (assumed)");
  }
}
