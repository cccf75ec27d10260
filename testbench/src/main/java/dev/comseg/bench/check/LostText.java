package dev.comseg.bench.check;

/**
 * Text that the panel never showed, as far as it was written in one go.
 *
 * @param start where the writing began
 * @param address of the first character that was not shown
 * @param lines how many the chip was scanning
 * @param afterRefusal the chip had refused the instruction that should have led elsewhere
 */
record LostText(
    long time,
    int start,
    int address,
    CharSequence text,
    int lines,
    Motion motion,
    boolean afterRefusal) {
  /** What Entry Mode Set made each write do. */
  enum Motion {
    FORWARDS,
    BACKWARDS,
    SHIFTING
  }
}
