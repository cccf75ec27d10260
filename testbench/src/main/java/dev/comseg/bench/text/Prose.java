package dev.comseg.bench.text;

/** Tells bytes that are text from bytes that are dots. */
public final class Prose {
  private static final int SHORTEST = 3;
  private static final int LONGEST_QUOTE = 40;

  private Prose() {}

  public static boolean isPrintable(int code) {
    return code >= ' ' && code <= '~';
  }

  /**
   * Whether bytes read as words and numbers. The columns of a glyph can be printable too, but they
   * hold many signs, and a letter three times in a row.
   */
  public static boolean reads(CharSequence bytes) {
    int plain = 0;
    int unprintable = 0;
    int stutters = 0;
    for (int i = 0; i < bytes.length(); i++) {
      char code = bytes.charAt(i);
      unprintable += isPrintable(code) ? 0 : 1;
      plain +=
          isPrintable(code) && (Character.isLetterOrDigit(code) || " .,:!-".indexOf(code) >= 0)
              ? 1
              : 0;
      boolean third = i >= 2 && code == bytes.charAt(i - 1) && code == bytes.charAt(i - 2);
      stutters += third && Character.isLetter(code) ? 1 : 0;
    }
    // A degree sign or a custom character may stand among the words.
    return bytes.chars().distinct().count() >= SHORTEST
        && 8 * (unprintable + stutters) <= bytes.length()
        && 4 * plain >= 3 * bytes.length();
  }

  /** Quotes the start of some text, with a box for each byte that is no character. */
  public static String quote(CharSequence text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(code -> quoted.appendCodePoint(Character.isISOControl(code) ? '▒' : code));
    return quoted + (text.codePoints().count() > LONGEST_QUOTE ? "…\"" : "\"");
  }
}
