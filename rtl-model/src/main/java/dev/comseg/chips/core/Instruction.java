package dev.comseg.chips.core;

import dev.comseg.rtl.BitPattern;
import java.util.List;
import java.util.Locale;

/**
 * A row of a datasheet's instruction table. The decoders and the transfer log use the same rows.
 */
public interface Instruction {
  /**
   * The row's columns.
   *
   * @param fields the datasheet's names for the pattern's letters, from left to right
   */
  record Row(BitPattern pattern, String title, List<String> fields) {}

  Row row();

  default BitPattern pattern() {
    return row().pattern();
  }

  /** Returns the datasheet's name for it. */
  default String title() {
    return row().title();
  }

  /** Names a code of this row with its fields, as in {@code Entry Mode Set I/D=1 S=0}. */
  default String describe(int code) {
    StringBuilder text = new StringBuilder(title());
    String bits = pattern().toString();
    int field = 0;
    for (int i = 0; i < bits.length(); i++) {
      char letter = bits.charAt(i);
      if (Character.isLetter(letter) && bits.indexOf(letter) == i) {
        String name = row().fields().get(field++);
        long value = pattern().field(code, letter);
        // Addresses are hexadecimal, as in the datasheets' maps.
        String hex = Long.toHexString(0x100 + value).substring(1).toUpperCase(Locale.ROOT);
        text.append(' ').append(name).append('=').append(name.equals("AC") ? hex : "" + value);
      }
    }
    return text.toString();
  }
}
