package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final Path EXAMPLES = Outside.projectRoot().resolve("examples");

  @TempDir Path folder;

  static List<String> demos() {
    return Demos.NAMES;
  }

  @Test
  void everyScriptInExamplesIsADemo() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".bench")))
          .containsExactlyInAnyOrderElementsOf(
              demos().stream().map(name -> name + ".bench").toList());
    }
  }

  @ParameterizedTest
  @MethodSource("demos")
  void aDemoMeetsItsExpectationsAndItsWaveformsReplayToTheSameScreen(String name) {
    Run demo = demo(name);

    assertThat(demo.values("findings.rule")).isEmpty();
    assertThat(demo.status()).as(demo.out()).isZero();
    assertThat(folder.resolve("demo.png")).isNotEmptyFile();
    Run replayed = Run.of("replay", folder.resolve("demo.vcd"), "--json");
    assertThat(replayed.values("screen.dots")).isEqualTo(demo.values("screen.dots"));
    assertThat(replayed.values("findings.rule")).isEmpty();
  }

  @Test
  void theFirstDemoRunsAtTheDatasheetsFrameRateAndGtkwaveOpensItsView() {
    assertThat(demo("hello").number("frame_rate_hz"))
        .isCloseTo(1.2e6 / ((320 + 8 * 27) * 16), within(0.001));

    Outside.needs("gtkwave", "xvfb-run");
    Outside.Result opened = Outside.run(folder, "xvfb-run", "-a", "gtkwave", "--exit", "demo.gtkw");
    assertThat(opened.output()).contains("end time").doesNotContainIgnoringCase("near byte");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          text-lost-after-clear     | Refused: the text "Hello"
          restart-between-nibbles   | had restarted between them
          padding-first             | with the 6 bits of padding first
          one-strobe-poll           | Give every read two strobes
          ws0010-firmware-on-rs0012 | Send 03 21 00 for DC-DC1
          """)
  void aCommonFaultIsExplained(String name, String explanation) {
    Run run = Run.of("run", EXAMPLES.resolve("faults/" + name + ".bench"));

    assertThat(run.out()).contains(explanation).doesNotContain("failed");
  }

  private Run demo(String name) {
    return Run.of(
        "demo",
        name,
        "--json",
        "--vcd",
        folder.resolve("demo.vcd"),
        "--png",
        folder.resolve("demo.png"));
  }
}
