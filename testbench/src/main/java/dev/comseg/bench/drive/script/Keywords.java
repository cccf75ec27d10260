package dev.comseg.bench.drive.script;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.run.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The words with which a statement can begin. */
final class Keywords {
  private static final int LONGEST = 20;
  private static final List<String> ALL = new ArrayList<>(List.of("expect", "repeat"));

  static {
    ALL.addAll(Settings.IN_FILES);
    ALL.addAll(Actions.KEYWORDS);
  }

  private Keywords() {}

  static boolean contains(String word) {
    return ALL.contains(word);
  }

  /** Whether a word is a keyword, or one with a letter wrong, missing, added or swapped. */
  static boolean resemble(String word) {
    Set<String> near = withOneLetterDropped(word);
    return ALL.stream()
        .anyMatch(keyword -> !Collections.disjoint(near, withOneLetterDropped(keyword)));
  }

  static String refusalOf(String word) {
    return quote(word)
        + " is not a statement; use chip, bus, panel, "
        + String.join(", ", Actions.KEYWORDS)
        + ", repeat or expect, or put # before a comment";
  }

  private static Set<String> withOneLetterDropped(String word) {
    Set<String> forms = new HashSet<>(Set.of(word));
    for (int i = 0; i < Math.min(word.length(), LONGEST); i++) {
      forms.add(word.substring(0, i) + word.substring(i + 1));
    }
    return forms;
  }
}
