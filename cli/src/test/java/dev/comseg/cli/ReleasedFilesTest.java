package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Files that release 0.1.0 read or wrote still open. Never write them again: report.json and
 * board.vcd.gz are its run of script.bench, and rom.txt.gz is its export of a ROM with a square 0.
 */
class ReleasedFilesTest {
  private static final Path SCRIPT = Released.file("script.bench");

  @Test
  void aScriptMeetsItsExpectationsAndGivesTheStoredReport() throws IOException {
    Run stored = new Run(1, Files.readString(Released.file("report.json")), "");

    Run run = Run.of("run", SCRIPT, "--json");

    assertThat(run.values("failed_expectations.message")).isEmpty();
    assertThat(run.rules("error")).isEqualTo(stored.rules("error")).containsExactly("pulse-width");
    String fields = "format chip panel bus frame_rate_hz screen.text screen.dots reads read_count";
    for (String field : fields.split(" ", -1)) {
      assertThat(run.values(field)).as(field).isNotEmpty().isEqualTo(stored.values(field));
    }
    for (String field : "symbol count measured_ns limit_ns".split(" ", -1)) {
      assertThat(run.values("findings." + field)).containsAll(stored.values("findings." + field));
    }
    assertThat(run.values("margins.symbol")).containsAll(stored.values("margins.symbol"));
  }

  @Test
  void aStampedVcdReplaysWithNoOptions() {
    Run run = Run.of("replay", Released.file("board.vcd.gz"), "--json");

    assertThat(run.values("chip")).containsExactly("ws0010");
    assertThat(run.values("panel")).containsExactly("8x2");
    assertThat(run.values("bus")).containsExactly("6800-4");
    assertThat(run.rows()).containsExactly("Kept", "001");
    assertThat(run.rules("error")).containsExactly("pulse-width");
  }

  @Test
  void aRomFileGivesItsGlyphs(@TempDir Path folder) throws IOException {
    Path rom = folder.resolve("rom.txt");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Released.file("rom.txt.gz")))) {
      Files.copy(in, rom);
    }

    Run run = Run.script("chip ws0010\ninit; text \"0\"", "--cgrom", rom);

    assertThat(run.values("screen.dots").subList(0, 7))
        .map(row -> row.substring(0, 5))
        .containsExactly("#####", "#...#", "#...#", "#.#.#", "#...#", "#...#", "#####");
  }
}
