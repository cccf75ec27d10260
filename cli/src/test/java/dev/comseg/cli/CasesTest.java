package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.comseg.bench.Pin;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Users' situations, each a line of JSON with the arguments and the right result. */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> eachFaultGetsItsCause() throws IOException {
    return casesIn("causes", 28);
  }

  @TestFactory
  Stream<DynamicTest> eachCaptureReplaysAsItArrives() throws IOException {
    return casesIn("wirings", 20);
  }

  private static Stream<DynamicTest> casesIn(String name, int count) throws IOException {
    Path folder = Outside.shared("cases/" + name);
    List<String> lines = Files.readAllLines(folder.resolve("cases.jsonl"));
    assertThat(lines).hasSize(count);
    return lines.stream()
        .map(line -> new Run(0, line, ""))
        .map(wanted -> dynamicTest(wanted.values("name").get(0), () -> check(folder, wanted)));
  }

  private static void check(Path folder, Run wanted) {
    List<Object> arguments = new ArrayList<>(wanted.values("args"));
    arguments.set(1, folder.resolve(wanted.values("args").get(1)));
    arguments.add("--json");
    Run run = Run.of(arguments.toArray());

    if (has(wanted, "refused")) {
      assertThat(run.refusal()).contains(wanted.values("refused"));
      return;
    }
    if (wanted.values("cause").equals(List.of("null"))) {
      assertThat(run.values("findings.severity")).doesNotContain("error", "warning");
      assertThat(run.values("cause")).isEmpty();
    } else if (has(wanted, "cause")) {
      assertThat(run.values("cause")).isEqualTo(wanted.values("cause"));
      String words = wordsOf(run, run.values("findings.rule").indexOf(run.values("cause").get(0)));
      wanted.values("says").forEach(word -> assertThat(words).contains(word));
    }
    wanted.values("never").forEach(words -> assertThat(run.out()).doesNotContain(words));
    if (has(wanted, "errors")) {
      assertThat(run.rules("error")).isEqualTo(wanted.values("errors"));
    }
    if (has(wanted, "rows")) {
      assertThat(run.rows()).isEqualTo(wanted.values("rows"));
    }
    if (has(wanted, "wiring")) {
      for (Pin pin : Pin.values()) {
        assertThat(run.values("wiring." + pin)).isEqualTo(wanted.values("wiring." + pin));
      }
    }
  }

  private static boolean has(Run wanted, String key) {
    return wanted.out().contains('"' + key + "\":");
  }

  private static String wordsOf(Run run, int finding) {
    return Stream.of("message", "consequence", "cure")
        .map(part -> run.values("findings." + part).get(finding))
        .reduce("", String::concat);
  }
}
