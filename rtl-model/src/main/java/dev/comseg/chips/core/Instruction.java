package dev.comseg.chips.core;

import dev.comseg.rtl.BitPattern;

/**
 * A row of a datasheet's instruction table. The decoders and the transfer log use the same rows.
 */
public interface Instruction {
  BitPattern pattern();

  /** Returns the datasheet's name for it. */
  String title();
}
