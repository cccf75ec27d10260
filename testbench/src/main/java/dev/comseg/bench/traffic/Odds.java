package dev.comseg.bench.traffic;

/** Turns chances into bits of evidence, which add up. */
final class Odds {
  private Odds() {}

  /** Returns how much likelier than noise a byte with this chance is. */
  static double bitsOverNoise(double chanceOfByte) {
    return log2(256 * chanceOfByte);
  }

  static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
