package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command loses nothing in silence, and harms neither the user's files nor the terminal. */
class CourtesyTest {
  private static final String HI = "chip ws0010\nbus 6800-4\ninit; text \"Hi\"\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"list", "--version", "export cgrom", "run --help"})
  void outputThatAFullDiskLostIsNoSuccess(String command) {
    Run run = writingTo("No space left on device", command);

    assertThat(run.refusal()).contains("standard output", "no space left");
  }

  @Test
  void aReaderThatHasHadEnoughIsNoFailure() {
    assertThat(writingTo("Broken pipe", "list")).isEqualTo(new Run(0, "", ""));
  }

  private static Run writingTo(String failure, String command) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(InputStream.nullInputStream(), out, err, command.split(" "));
    return new Run(status, "", err.toString(UTF_8));
  }

  @Test
  void controlCharactersInANameAreSpeltOut() throws IOException {
    String name = "a\033[2J\007\r\nforged";
    Path script = Files.writeString(folder.resolve(name), HI + "expect row 1 \"Ho\"");
    Path output = folder.resolve(name + ".out");

    for (Run run :
        List.of(
            Run.of("run", script, "--png", output),
            Run.of("sweep", script),
            Run.of("export", "cgrom", "-o", output),
            Run.of("export", "verilog", "--chip", "rw1060", "-o", folder.resolve(name + ".v")),
            Run.of("replay", script),
            Run.of("list", "chips", name))) {
      assertThat(run.out() + run.err())
          .contains("a\\u001B[2J")
          .doesNotContain("\033", "\007", "\r", "\nforged");
    }
    assertThat(Run.of("run", script, "--json").values("failed_expectations.file"))
        .containsExactly(script.toString());
  }

  @Test
  void aViewIsReplacedUntilTheUserChangesIt() throws IOException {
    Path vcd = folder.resolve("a.vcd");
    Path view = folder.resolve("a.gtkw");
    Path script = Files.writeString(folder.resolve("a.bench"), HI);
    Run.of("run", script, "--vcd", vcd);

    assertThat(Run.of("run", script, "--vcd", vcd, "--trace", "line_end").out())
        .doesNotContain("Kept");
    assertThat(view).content().contains("line_end");

    String arranged = Files.readString(Files.writeString(view, "board.osc\n", APPEND));
    assertThat(Run.of("run", script, "--vcd", vcd).out())
        .contains("Wrote " + vcd + "\n", "Kept " + view);
    assertThat(view).hasContent(arranged);
  }

  @Test
  void noFileOfAnExportInSeveralIsOverwritten() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("digital.csv"), "Time [s],RS,E,DB4,DB5,DB6,DB7\n0,0,0,0,0,0,0\n");

    assertThat(Run.of("replay", folder, "--chip", "ws0010", "--html", csv).refusal())
        .contains("is an input");
  }
}
