package dev.comseg.examples.docs;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Markdown page, split into its fenced blocks and the prose around them. */
record Page(Path file, List<Block> blocks, List<String> prose) {
  static final Path ROOT = Outside.projectRoot();
  private static final String FENCE = "```";

  /**
   * A fenced block.
   *
   * @param before the last line above it that is not blank
   */
  record Block(int line, String before, String language, List<String> lines) {}

  /** Returns the README and every page under docs/. */
  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")).filter(Files::exists), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    return parse(file, linesOf(file));
  }

  static Page parse(Path file, List<String> lines) {
    Page page = new Page(file, new ArrayList<>(), new ArrayList<>());
    String before = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith(FENCE)) {
        int first = ++i;
        while (i < lines.size() && !lines.get(i).strip().equals(FENCE)) {
          i++;
        }
        String language = line.substring(FENCE.length()).strip();
        page.blocks.add(new Block(first, before, language, lines.subList(first, i)));
        before = FENCE;
      } else if (!line.isEmpty()) {
        page.prose.add(line);
        before = line;
      }
    }
    return page;
  }

  static List<String> linesOf(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the prose as one line, wherever it was wrapped. */
  String text() {
    return String.join(" ", prose);
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
