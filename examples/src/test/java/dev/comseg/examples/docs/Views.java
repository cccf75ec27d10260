package dev.comseg.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** GTKWave drops a missing signal in silence, so a saved view can go stale unseen. */
final class Views {
  private static final Pattern PATH = Pattern.compile("\\w+(\\.\\w+)+");
  private static final String START = "[timestart] ";

  private Views() {}

  /** Checks that a view's signals and time are in its VCD, given the arguments of gtkwave. */
  static void check(List<Path> files) {
    List<String> view = Page.linesOf(files.get(files.size() - 1));
    List<String> vcd = Page.linesOf(Path.of(files.get(0).toString().replace(".gtkw", ".vcd")));

    List<String> shown =
        view.stream()
            .filter(line -> !line.startsWith("[") && !line.startsWith("*"))
            .flatMap(line -> PATH.matcher(line).results().map(MatchResult::group))
            .toList();
    assertThat(shown).isNotEmpty().isSubsetOf(signalsOf(vcd));

    List<Long> times = numbersAfter("#", vcd);
    assertThat(numbersAfter(START, view).get(0))
        .isBetween(times.get(0), times.get(times.size() - 1));
  }

  private static List<String> signalsOf(List<String> vcd) {
    List<String> signals = new ArrayList<>();
    List<String> scopes = new ArrayList<>();
    for (String line : vcd) {
      String[] words = line.strip().split(" ", -1);
      switch (words[0]) {
        case "$scope" -> scopes.add(words[2]);
        case "$upscope" -> scopes.remove(scopes.size() - 1);
        case "$var" -> signals.add(String.join(".", scopes) + "." + words[4]);
        default -> {}
      }
    }
    return signals;
  }

  private static List<Long> numbersAfter(String prefix, List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> Long.valueOf(line.substring(prefix.length())))
        .toList();
  }
}
