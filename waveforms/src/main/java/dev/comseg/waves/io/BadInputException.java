package dev.comseg.waves.io;

/** A refusal for the user to read: {@code file:line: cause and remedy}. */
public class BadInputException extends RuntimeException {
  private static final int LONGEST_QUOTE = 40;

  public BadInputException(String text) {
    super(text);
  }

  public BadInputException(String file, String text) {
    super(escape(file) + ": " + text);
  }

  public BadInputException(String file, long line, String text) {
    super(escape(file) + ":" + line + ": " + text);
  }

  /** Makes the user's text fit for a message: quoted, short, and harmless to a terminal. */
  public static String quote(String userText) {
    if (userText.codePointCount(0, userText.length()) <= LONGEST_QUOTE) {
      return '"' + escape(userText) + '"';
    }
    String start = userText.substring(0, userText.offsetByCodePoints(0, LONGEST_QUOTE));
    return '"' + escape(start) + "...\"";
  }

  /** Spells out the characters that a terminal would obey or hide. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '\n' -> safe.append("\\n");
        case '\r' -> safe.append("\\r");
        case '\t' -> safe.append("\\t");
        default -> safe.append(isInvisible(c) ? "\\u%04X".formatted(c) : Character.toString(c));
      }
    }
    return safe.toString();
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
