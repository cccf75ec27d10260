package dev.comseg.chips.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A line of a font file that holds at least one word. A comment runs from {@code //}. */
record Line(String file, int number, List<String> words) {
  // Editors and web pages slip these in; they count as spaces.
  private static final char NO_BREAK_SPACE = 0x00A0;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  static List<Line> ofResource(String name) {
    try (InputStream in = Objects.requireNonNull(Line.class.getResourceAsStream(name), name)) {
      return split(new String(in.readAllBytes(), UTF_8), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One pass over an array: this runs at every start, before anything has been compiled. */
  static List<Line> split(String text, String file) {
    char[] chars = (text + '\n').toCharArray();
    List<Line> lines = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int number = 1;
    int wordStart = 0;
    boolean inComment = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean startsComment = c == '/' && chars[i + 1] == '/';
      if (c > ' ' && c != NO_BREAK_SPACE && c != BYTE_ORDER_MARK && !startsComment) {
        continue;
      }
      if (i > wordStart && !inComment) {
        words.add(new String(chars, wordStart, i - wordStart));
      }
      wordStart = i + 1;
      inComment |= startsComment;
      if (c == '\n' || (c == '\r' && chars[i + 1] != '\n')) {
        if (!words.isEmpty()) {
          lines.add(new Line(file, number, words));
          words = new ArrayList<>();
        }
        number++;
        inComment = false;
      }
    }
    return lines;
  }

  String keyword() {
    return words.get(0);
  }

  List<String> wordsFrom(int index) {
    return words.subList(index, words.size());
  }

  IllegalArgumentException error(String cause, String remedy) {
    return new IllegalArgumentException(file + ":" + number + ": " + cause + "; " + remedy);
  }
}
