package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real captures and traces of real drivers. The expected values are those in their READMEs. */
class SharedCapturesTest {
  private static final List<String> TEST_204 =
      List.of(
          "0123456789!'\"$%&/()=",
          "abcdefghijklmnopqrst", "uvwxyzABCDEFGHIJKLMN", "OPQRSTUVWXYZ,;.:-_+*");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          liquidcrystal-4bit-cold        | Amber kettle 41  | Slow river north | write-while-busy
          liquidcrystal-8bit-cold        | Copper gate 208  | Eight wide lanes | write-while-busy
          liquidcrystal-4bit-patient     | Quiet meadow 7   | Paper lantern    | write-while-busy
          liquidcrystal-4bit-warm-nibble | Restarted midway | Cedar tunnel 9   | write-while-busy
          liquidcrystal-4bit-createchar  | Lift ▒ floor 6   | ▒ Door shut      | write-while-busy
          liquidcrystal-4bit-scroll      | leaves pier four | s at the green k | write-while-busy
          liquidcrystal-i2c-pcf8574      | Pebble beach 88  | Tide is turning  | write-while-busy
          adafruit-oled-v2-cold          | Violet harbour   | Buoy 17 is lit   | ''
          hd44780-pinio-4bit-tuned       | Walnut drawer 8  | Spare keys here  | ''
          crystalfontz-8bit              | Orchard row 22   | Pears are ready  | pulse-width
          silvervest-spi                 | Birch cabin 4    | Stove is warm    | write-while-busy
          anlgncr-spi                    | Olive press 19   | Jars on the left | ''
          """)
  void aDriverShowsItsTextAndHasItsErrors(String name, String top, String bottom, String error) {
    Run run = patient("traces/" + name + ".vcd");

    assertThat(run.rows()).containsExactly(top, bottom);
    assertThat(String.join(",", run.rules("error"))).isEqualTo(error);
    assertThat(run.status()).isEqualTo(error.isEmpty() ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reset-init-hello | Hello LCD      | 4.0
          blink            | hello, world!  | 2.18
          power            | ''             | 2.18
          scroll           | d!             | 2.18
          customcharacter  | I ▒ Arduino! ▒ | 2.18
          """)
  void aCaptureOfAnHd44780IsTooQuickAfterClear(String name, String top, double waitMs) {
    Run run = patient("captures/hd44780-" + name + ".sr");

    assertThat(run.rows().get(0)).isEqualTo(top);
    assertThat(run.rules("error")).containsExactly("write-while-busy");
    assertThat(run.number("findings.measured_ns") / 1e6).isCloseTo(waitMs, within(0.011));
    assertThat(run.number("findings.limit_ns")).isEqualTo(6.2e6);
  }

  @ParameterizedTest
  @CsvSource({
    "liquidcrystal-4bit-cold, 2150000, 10000",
    "liquidcrystal-i2c-pcf8574, 2760000, 10000",
    "silvervest-spi, 6180000, 10000",
    "crystalfontz-8bit, 125, 0"
  })
  void theWorstMeasurementIsTheOneInTheReadme(String name, double nanoseconds, double rounding) {
    assertThat(patient("traces/" + name + ".vcd").number("findings.measured_ns"))
        .isCloseTo(nanoseconds, within(rounding));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hd44780-test_204.sr",
        "exports/test_204.sigrok.vcd",
        "exports/test_204.time-dedup.csv",
        "exports/test_204.time-dedup-units.csv"
      })
  void everyExportOfACoarseCaptureGivesItsScreenAndNotes(String name) {
    Run run = patient("captures/" + name, "--panel", "20x4");

    assertThat(run.rows()).isEqualTo(TEST_204);
    assertThat(run.rules("error")).containsExactly("write-while-busy");
    assertThat(run.rules("note")).contains("address-setup", "data-hold");
  }

  @Test
  void theFontCaptureEndsWithF0ToFfOverCgram() {
    String sameCodes = "chip ws0010\ninit\ndata F0 F1 F2 F3 F4 F5 F6 F7 F8 F9 FA FB FC FD FE FF";

    assertThat(patient("captures/hd44780-font.sr").values("screen.dots").subList(0, 8))
        .isEqualTo(Run.script(sameCodes).values("screen.dots").subList(0, 8));
  }

  @Test
  void aCustomCharacterHasTheDotsThatWereWritten() {
    List<String> dots = patient("captures/hd44780-customcharacter.sr").values("screen.dots");

    assertThat(dots.subList(0, 8).stream().map(row -> row.substring(10, 15)))
        .containsExactly(".....", ".#.#.", "#####", "#####", "#####", ".###.", "..#..", ".....");
  }

  @Test
  void fourRowsAreFolded() {
    assertThat(patient("traces/liquidcrystal-4bit-20x4.vcd", "--panel", "20x4").rows())
        .containsExactly(
            "First shelf: apples",
            "Second shelf: beans",
            "Third shelf: cocoa",
            "Fourth shelf: dates");
  }

  @Test
  void withoutPatienceTheTextIsLostAndBothScreensAreShown() {
    Path trace = Outside.shared("traces/liquidcrystal-8bit-cold.vcd");

    Run run = Run.of("replay", trace, "--chip", "ws0010", "--json");

    assertThat(run.rows().get(0)).isEqualTo("wide lanes");
    assertThat(run.values("intended_screen.text")).contains("Eight wide lanes");
    assertThat(Run.of("replay", trace, "--chip", "ws0010").out())
        .containsSubsequence(
            "Wait 6.2 ms", "slowest chip", "wide lanes", "firmware meant", "Copper gate 208");
  }

  @Test
  void aBackpackAloneGivesWhatItsOtherSideDoes() {
    Run run = patient("traces/liquidcrystal-i2c-pcf8574.vcd", "--bus", "pcf8574");

    assertThat(run.rows()).containsExactly("Pebble beach 88", "Tide is turning");
    assertThat(run.rules("error")).containsExactly("write-while-busy");
  }

  @Test
  void aLostNibblePhaseIsExplained() {
    Run run = patient("traces/adafruit-oled-v1-desync.vcd");

    assertThat(run.rows()).containsExactly("", "");
    assertThat(run.rules("warning")).contains("partial-transfer");
    assertThat(run.out()).contains("nibble phase is lost", "may never end");
  }

  @Test
  void aGraphicDriverDrawsABorderAndDiagonals() {
    List<String> dots =
        patient("traces/winstaroled-4bit-graphic.vcd", "--panel", "100x16").values("screen.dots");

    for (int y = 0; y < 16; y++) {
      for (int x = 0; x < 100; x++) {
        boolean lit = x == 0 || x == 99 || y == 0 || y == 15 || x % 16 == y;
        assertThat(dots.get(y).charAt(x)).as("(%d, %d)", x, y).isEqualTo(lit ? '#' : '.');
      }
    }
  }

  @Test
  void twoChipsShareAPanelOf100By32() {
    Run run = patient("traces/timtebow-8bit-graphic-2chip.vcd", "--panel", "100x32");

    List<String> dots = run.values("screen.dots");
    for (int y = 0; y < 32; y++) {
      for (int x = 0; x < 24; x++) {
        boolean lit = x == y / 8 || x % 8 == y % 8;
        assertThat(dots.get(y).charAt(x)).as("(%d, %d)", x, y).isEqualTo(lit ? '#' : '.');
      }
    }
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "traces/hd44780-i2clcd-i2c.vcd, Willow lane 27",
    "captures/exports/reset-init-hello.sigrok.vcd, Hello LCD",
    "captures/hd44780-reset-init-hello.sr, Hello LCD"
  })
  void anRs0012NeedsNoPatienceButItsRamAccessSpeed(String file, String top) {
    Run run = Run.of("replay", Outside.shared(file), "--chip", "rs0012", "--v16", "12V", "--json");

    assertThat(run.rows().get(0)).isEqualTo(top);
    assertThat(run.rules("error")).containsExactly("ram-access-speed");
  }

  @Test
  void fromPowerOnJudgesTheFirstWait() {
    assertThat(patient("traces/adafruit-oled-v2-cold.vcd", "--from-power-on").rules("error"))
        .contains("power-on-wait");
    assertThat(patient("traces/hd44780-pinio-4bit-tuned.vcd", "--from-power-on").rules("error"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"captures/other-formats", "vcd-samples"})
  void filesOfOtherBusesAreInspectedOrRefusedInOneLine(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Outside.shared(folder))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*\\.(sr|vcd|csv)")).toList()) {
        Run inspected = Run.of("inspect", file);
        assertThat(inspected.status() == 0 ? inspected.out() : inspected.refusal())
            .contains(inspected.status() == 0 ? "Sample period" : file.toString());
        Run replayed = Run.of("replay", file, "--chip", "ws0010");
        assertThat(replayed.status() == ExitStatus.REFUSED ? replayed.refusal() : replayed.out())
            .contains(replayed.status() == ExitStatus.REFUSED ? file.toString() : "WS0010");
      }
    }
  }

  private static Run patient(String file, String... options) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("replay", Outside.shared(file), "--chip", "ws0010", "--patient", "--json"));
    arguments.addAll(List.of(options));
    Run run = Run.of(arguments.toArray());
    assertThat(run.values("findings.rule"))
        .as("all these have sound wires")
        .doesNotContain(
            "stuck-line", "crossed-lines", "late-capture", "no-acknowledge", "unknown-level");
    return run;
  }
}
