package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A checked list of what users may rely on: facts, indented under headings. More facts may hold
 * than are listed, but none fewer. To make today's facts promises too, run the tests with {@code
 * -Drelease}, which only ever adds lines.
 */
final class Released {
  private static final String INDENT = "  ";

  private final Path list;
  private final Map<String, Set<String>> today = new TreeMap<>();

  Released(String name) {
    list = file(name);
  }

  /** Returns a list, or a file as the release wrote it. */
  static Path file(String name) {
    return Outside.projectRoot().resolve("cli/src/test/resources/dev/comseg/cli/released/" + name);
  }

  void found(String heading, Collection<String> facts) {
    today.computeIfAbsent(heading, unused -> new TreeSet<>()).addAll(facts);
  }

  void assertNothingLost() throws IOException {
    Map<String, Set<String>> promised = read();
    List<String> lost = new ArrayList<>();
    promised.forEach(
        (heading, facts) ->
            facts.stream()
                .filter(fact -> !today.getOrDefault(heading, Set.of()).contains(fact))
                .forEach(fact -> lost.add(heading + ": " + fact)));
    assertThat(lost).as("lost or changed since the release (%s)", list.getFileName()).isEmpty();
    if (System.getProperty("release") == null) {
      assertThat(promised).as("the promises of %s", list).isNotEmpty();
    } else {
      write();
    }
  }

  private Map<String, Set<String>> read() throws IOException {
    Map<String, Set<String>> promised = new TreeMap<>();
    Set<String> facts = new TreeSet<>();
    for (String line : Files.readAllLines(list)) {
      if (line.startsWith(INDENT)) {
        facts.add(line.strip());
      } else {
        facts = promised.computeIfAbsent(line, unused -> new TreeSet<>());
      }
    }
    return promised;
  }

  private void write() throws IOException {
    List<String> lines = new ArrayList<>();
    today.forEach(
        (heading, facts) -> {
          lines.add(heading);
          facts.forEach(fact -> lines.add(INDENT + fact));
        });
    Files.write(list, lines);
  }
}
