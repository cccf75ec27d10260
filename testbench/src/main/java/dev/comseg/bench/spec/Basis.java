package dev.comseg.bench.spec;

/** Where a number comes from. None was measured on hardware. */
public enum Basis {
  DATASHEET,
  /** The datasheet of a related chip, or another table of the same datasheet. */
  RELATIVE,
  ASSUMED
}
