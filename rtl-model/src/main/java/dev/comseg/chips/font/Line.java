package dev.comseg.chips.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;

/** A line of a font file that holds at least one word. A comment runs from {@code //}. */
record Line(String file, int number, List<String> words) {
  /** Includes what editors and web pages slip in: no-break spaces and byte order marks. */
  private static final String SPACES = " \t\f\u00A0\uFEFF";

  static List<Line> ofResource(String name) {
    try (InputStream in = Objects.requireNonNull(Line.class.getResourceAsStream(name), name)) {
      return split(new String(in.readAllBytes(), UTF_8), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Line> split(String anyLineEnds, String file) {
    String text = anyLineEnds.replace("\r\n", "\n").replace('\r', '\n') + '\n';
    List<Line> lines = new ArrayList<>();
    int start = 0;
    for (int number = 1; start < text.length(); number++) {
      int end = text.indexOf('\n', start);
      List<String> words = wordsOf(text.substring(start, end));
      if (!words.isEmpty()) {
        lines.add(new Line(file, number, words));
      }
      start = end + 1;
    }
    return lines;
  }

  private static List<String> wordsOf(String line) {
    int comment = line.indexOf("//");
    var tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment), SPACES);
    List<String> words = new ArrayList<>();
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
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
