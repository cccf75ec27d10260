package dev.comseg.waves.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name and the bit numbers in a {@code $var}.
 *
 * @param lowest the lowest bit number, or -1 for a scalar
 * @param ascending whether that bit is the leftmost in a value, as in {@code [0:7]}
 */
record VcdVariable(String name, int width, int lowest, boolean ascending) {
  private static final Pattern RANGE =
      Pattern.compile("\\[ ?(-?\\d{1,9}) ?(?:: ?(-?\\d{1,9}) ?)?]");

  static VcdVariable of(String reference, int width) {
    // A backslash only starts an escaped Verilog name.
    String text = reference.startsWith("\\") ? reference.substring(1) : reference;
    int bracket = Math.max(0, text.lastIndexOf('['));
    Matcher range = RANGE.matcher(text.substring(bracket));
    if (bracket > 0 && range.matches()) {
      int left = Integer.parseInt(range.group(1));
      int right = range.group(2) == null ? left : Integer.parseInt(range.group(2));
      // Any other index picks a word of an array, and is part of the name.
      if (Math.abs(left - right) + 1 == width) {
        int lowest = Math.max(0, Math.min(left, right));
        return new VcdVariable(text.substring(0, bracket).strip(), width, lowest, left < right);
      }
    }
    return new VcdVariable(text, width, width == 1 ? -1 : 0, false);
  }

  /** Returns how far from the right end of a value the n-th lowest bit stands. */
  int place(int n) {
    return ascending ? width - 1 - n : n;
  }
}
