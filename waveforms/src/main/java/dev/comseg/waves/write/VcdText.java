package dev.comseg.waves.write;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Spells names and free text so that GTKWave takes them for just that. */
final class VcdText {
  private static final int LONGEST_TEXT = 1000;
  private static final int LONGEST_PATH = 4000;

  /** Unicode has a visible symbol for each control character, in order from here. */
  private static final int CONTROL_PICTURES = 0x2400;

  private VcdText() {}

  /** Keeps letters, digits and the dots between names; all else becomes an underscore. */
  static String path(String dottedPath) {
    if (dottedPath.length() > LONGEST_PATH || ("." + dottedPath + ".").contains("..")) {
      throw new IllegalArgumentException("not a path of names: " + dottedPath);
    }
    char[] path = dottedPath.toCharArray();
    for (int i = 0; i < path.length; i++) {
      if (path[i] > 'z' || !(Character.isLetterOrDigit(path[i]) || path[i] == '.')) {
        path[i] = '_';
      }
    }
    return new String(path);
  }

  static String range(int width) {
    return "[" + (width - 1) + ":0]";
  }

  /**
   * Returns one line of a comment in ASCII and with no dollar: even "$ end" ends it for GTKWave.
   */
  static String commentLine(String line) {
    char[] ascii = line.substring(0, Math.min(line.length(), LONGEST_PATH)).toCharArray();
    for (int i = 0; i < ascii.length; i++) {
      if (ascii[i] < ' ' || ascii[i] > '~' || ascii[i] == '$') {
        ascii[i] = ascii[i] == '\t' ? ' ' : '?';
      }
    }
    return new String(ascii);
  }

  /** Appends a string value as one word: UTF-8, with octal escapes. */
  static void putValue(LineBuffer out, String text) {
    // GTKWave needs at least one character, and reads "?red?..." as a colour.
    if (text.isEmpty() || text.charAt(0) == '?') {
      putEscaped(out, ' ');
    }
    int end = Math.min(text.length(), LONGEST_TEXT);
    for (int i = 0; i < end; ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == ' ' || c == '\\') {
        putEscaped(out, c);
      } else if (c > ' ' && c <= '~') {
        out.put((char) c);
      } else {
        for (byte b : Character.toString(c < ' ' ? CONTROL_PICTURES + c : c).getBytes(UTF_8)) {
          putEscaped(out, Byte.toUnsignedInt(b));
        }
      }
    }
  }

  private static void putEscaped(LineBuffer out, int octet) {
    out.put('\\');
    out.put(Character.forDigit(octet / 64, 8));
    out.put(Character.forDigit(octet / 8 % 8, 8));
    out.put(Character.forDigit(octet % 8, 8));
  }
}
