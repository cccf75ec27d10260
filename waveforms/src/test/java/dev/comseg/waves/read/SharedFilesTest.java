package dev.comseg.waves.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import dev.comseg.waves.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that real analysers and simulators wrote. */
class SharedFilesTest extends ReaderTestBase {
  private static final Map<String, String> REFUSED =
      Map.of(
          "no-samplerate.sr", "--sample-rate",
          "VCD_file_with_errors.vcd", ":92: the file ends inside its header",
          "wellen_issue_5.vcd", ":10: time runs backwards");

  private static Path capture(String name) {
    return Outside.shared("captures/" + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"captures", "vcd-samples", "traces"})
  void everyFileIsReadOrRefusedAsItsReadmeSays(String name) throws IOException {
    try (Stream<Path> all = Files.walk(Outside.shared(name))) {
      List<Path> files = all.filter(file -> file.toString().matches(".*\\.(sr|vcd|csv)")).toList();
      assertThat(files).hasSizeGreaterThan(10);
      for (Path file : files) {
        String refusal = REFUSED.get(file.getFileName().toString());
        if (refusal == null) {
          assertThat(Played.of(file).end()).as("%s", file).isPositive();
        } else {
          assertRefused(file, refusal);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "reset-init-hello, sigrok.vcd",
    "test_204, sigrok.vcd",
    "test_204, time-dedup.csv",
    "test_204, time-dedup-units.csv"
  })
  void anExportEqualsItsSession(String name, String kind) {
    assertThat(Played.of(capture("exports/" + name + "." + kind)))
        .isEqualTo(Played.of(capture("hd44780-" + name + ".sr")));
  }

  @Test
  void aRowForEachSampleEqualsTheStartOfItsSession() {
    long end = 20_000_000_000L;
    Played session = Played.of(capture("hd44780-test_204.sr"));
    List<String> start =
        session.changes().stream().filter(c -> Long.parseLong(c.split(":", -1)[0]) < end).toList();
    assertThat(Played.of(capture("exports/test_204.default.first20ms.csv")))
        .isEqualTo(new Played(session.labels(), session.period(), start, end));
  }

  @ParameterizedTest
  @CsvSource({
    "hd44780-reset-init-hello.sr, 8, 20000",
    "hd44780-font.sr, 6, 5000000",
    "other-formats/adxl345_registers.sr, 4, 500000",
    "other-formats/incremental_8ch_short_analog.sr, 8, 1000000",
    "other-formats/chronovu_la16_spiflash_read16.vcd, 16, 0",
    "other-formats/ikalogic_scanaplus_spiflash_read16_onlyspi.csv, 4, 10000",
    "other-formats/usbee_first_200_lines.csv, 8, 250000"
  })
  void channelsAndPeriodAreThoseOfTheAnalyser(String name, int channels, long period) {
    Capture capture = CaptureReader.open(capture(name));
    assertThat(capture.channels()).hasSize(channels);
    assertThat(capture.samplePeriod()).isEqualTo(period);
    assertThat(capture.samplePeriodIsEstimated()).isEqualTo(name.endsWith(".csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bh1750_hresolutionmode.sr", "toim4243_10byte_send_snippet.sr"})
  void aSessionEqualsWhatSigrokItselfMakesOfIt(String name) {
    Path session = capture("other-formats/" + name);
    Outside.run(folder, "sigrok-cli", "-i", session.toString(), "-O", "vcd", "-o", "a.vcd")
        .succeeded();
    assertThat(Played.of(folder.resolve("a.vcd"))).isEqualTo(Played.of(session));
  }

  @Test
  void theUserSuppliesAMissingRate() {
    Capture capture = CaptureReader.open(capture("other-formats/no-samplerate.sr"), 1000);
    assertThat(Played.of(capture).end()).isEqualTo(24_576 * 1000);
  }
}
