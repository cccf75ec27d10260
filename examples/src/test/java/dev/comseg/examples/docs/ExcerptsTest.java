package dev.comseg.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.examples.docs.Page.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A block under {@code <!-- from PATH -->} is a run of that file's lines, indentation aside. */
class ExcerptsTest {
  private static final Pattern MARKER = Pattern.compile("<!--\\s*from\\s+(\\S+)\\s*-->");

  @ParameterizedTest
  @MethodSource("dev.comseg.examples.docs.Page#all")
  void theCodeOnAPageIsTheCodeThatRuns(Page page) {
    assertThat(faultsOf(page)).as(page.toString()).isEmpty();
  }

  @Test
  void aChangedLineAGapAMissingFileAndUnmarkedJavaAreFaults() throws IOException {
    List<String> pom = Files.readAllLines(Page.ROOT.resolve("pom.xml"));
    String marker = "<!-- from pom.xml -->";

    assertThat(faultsIn(marker, "", "```", "  " + pom.get(0), pom.get(1), "```")).isEmpty();
    assertThat(faultsIn(marker, "```", pom.get(0) + ";", "```")).hasSize(1);
    assertThat(faultsIn(marker, "```", pom.get(0), pom.get(2), "```")).hasSize(1);
    assertThat(faultsIn("<!-- from Gone.java -->", "```", pom.get(0), "```")).hasSize(1);
    assertThat(faultsIn("```java", "int unchecked;", "```")).hasSize(1);
  }

  private static List<String> faultsIn(String... lines) {
    return faultsOf(Page.parse(Page.ROOT.resolve("page.md"), List.of(lines)));
  }

  private static List<String> faultsOf(Page page) {
    return page.blocks().stream()
        .flatMap(block -> faultOf(block).map(fault -> "line " + block.line() + fault).stream())
        .toList();
  }

  private static Optional<String> faultOf(Block block) {
    Matcher marker = MARKER.matcher(block.before());
    if (!marker.matches()) {
      return block.language().equals("java")
          ? Optional.of(" is Java, and needs <!-- from PATH --> above it")
          : Optional.empty();
    }
    Path source = Page.ROOT.resolve(marker.group(1));
    if (!Files.isRegularFile(source)) {
      return Optional.of(" quotes " + marker.group(1) + ", which is missing");
    }
    return Collections.indexOfSubList(stripped(Page.linesOf(source)), stripped(block.lines())) < 0
        ? Optional.of(" differs from " + marker.group(1) + "; copy the lines again")
        : Optional.empty();
  }

  private static List<String> stripped(List<String> lines) {
    return lines.stream().map(String::strip).toList();
  }
}
