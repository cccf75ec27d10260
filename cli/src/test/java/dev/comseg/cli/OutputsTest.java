package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OutputsTest {
  private static final String HI = "chip ws0010\ninit\ntext \"Hi\"\n";

  @TempDir Path folder;

  static Stream<Arguments> boards() {
    return Arrays.stream(Chip.values())
        .flatMap(chip -> chip.buses().stream().map(bus -> Arguments.of(chip, bus)));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void waveformsOfEveryBusReplayToTheSameScreenAndReads(Chip chip, Bus bus) {
    Path vcd = folder.resolve("run.vcd.gz");
    String reads =
        List.of(Bus.SPI3, Bus.SPI4, Bus.MCP23008, Bus.HC595).contains(bus) ? "" : "cmd 80; read 3";

    Run run =
        Run.script(
            "init; text \"Round trip\"; " + reads,
            "--chip",
            chip.id(),
            "--bus",
            bus.id(),
            "--vcd",
            vcd);
    Run replayed = Run.of("replay", vcd, "--json");

    assertThat(replayed.rows()).containsExactly("Round trip", "");
    assertThat(replayed.values("reads")).isEqualTo(run.values("reads"));
    assertThat(replayed.values("findings.rule")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"rw1067, spi4, 40x4", "ws0010, 8080-4, 100x32", "rs0012, spi, 20x4"})
  void waveformsOfEverySignalReplayToo(String chip, String bus, String panel) {
    Path vcd = folder.resolve("all.vcd");
    String second = panel.equals("20x4") ? "" : "select 2; data 42 43";

    Run run =
        Run.script(
            "wait 11ms; cmd 38 0C 06; select 1; data 41; " + second,
            "--chip",
            chip,
            "--bus",
            bus,
            "--panel",
            panel,
            "--vcd",
            vcd,
            "--trace",
            "*");
    Run replayed = Run.of("replay", vcd, "--json");

    assertThat(replayed.values("screen.dots")).isEqualTo(run.values("screen.dots"));
    assertThat(replayed.rules("error")).isEqualTo(run.rules("error"));
  }

  @Test
  void aFindingIsMarkedInTheWaveformsAndTheView() {
    Run.script(HI + "timing pulse-width 100ns\ncmd C0", "--vcd", folder.resolve("a.vcd"));

    assertThat(folder.resolve("a.vcd")).content().contains("spulse-width ");
    assertThat(folder.resolve("a.gtkw")).content().contains("[markername] Apulse-width");
  }

  @Test
  void aWindowAndAGlobChooseWhatIsTraced() throws IOException {
    Path vcd = folder.resolve("a.vcd");

    Run.script(HI, "--vcd", vcd, "--trace", "scan.rows.r?w", "--from", "100ms", "--to", "110ms");

    List<String> lines = Files.readAllLines(vcd);
    assertThat(lines)
        .anyMatch(line -> line.matches("\\$var wire 4 \\S+ row .*"))
        .noneMatch(line -> line.contains("finished"));
    assertThat(lines.stream().filter(line -> line.startsWith("#")))
        .startsWith("#100000000000")
        .endsWith("#110000000000");
  }

  @Test
  void theSameInputGivesTheSameBytes() {
    Run first = Run.script(HI, "--vcd", folder.resolve("a.vcd"));
    Run second = Run.script(HI, "--vcd", folder.resolve("b.vcd"));

    assertThat(second).isEqualTo(first);
    assertThat(folder.resolve("b.vcd")).hasSameBinaryContentAs(folder.resolve("a.vcd"));
  }

  @ParameterizedTest
  @CsvSource({"--gif, GIF89a", "--html, <!doctype html>"})
  void aRunGivesTheSamePicturesEachTime(String option, String start) {
    Run.script(HI, option, folder.resolve("a"));
    Run.script(HI, option, folder.resolve("b"));

    assertThat(folder.resolve("a")).content(ISO_8859_1).startsWith(start);
    assertThat(folder.resolve("b")).hasSameBinaryContentAs(folder.resolve("a"));
  }

  @Test
  void theLogNamesEachTransferAndLeavesJsonAlone() {
    Run run = Run.script(HI + "pace 1us\ncmd 01 C0\nrepeat 5 { status }", "--log");

    assertThat(run.rows()).hasSize(2);
    assertThat(run.err())
        .containsSubsequence(
            "Entry Mode Set I/D=1 S=0",
            "'H' to DDRAM 00",
            "Set DDRAM Address AC=40  REFUSED",
            "BF=1 AC=00  (5 times)");
  }

  @Test
  void noOutputOverwritesAnInputOrAnotherOutput() throws IOException {
    Path script = Files.writeString(folder.resolve("a.gtkw"), HI);
    Path link = Files.createSymbolicLink(folder.resolve("link.png"), script);

    assertThat(Run.of("run", script, "--png", link).refusal()).contains("is an input");
    assertThat(Run.of("run", script, "--vcd", folder.resolve("a.vcd")).refusal())
        .contains("is an input");
    assertThat(
            Run.of("run", script, "--vcd", folder.resolve("b"), "--png", folder.resolve("b"))
                .refusal())
        .contains("two outputs");
    assertThat(script).hasContent(HI);
  }

  @Test
  void aRefusalOnTheWayLeavesOlderFilesAsTheyWereAndNoNewOnes() throws IOException {
    Path older = Files.writeString(folder.resolve("old.vcd"), "kept");

    Run.script(HI + "text \"Ж\"", "--vcd", older, "--png", folder.resolve("a.png")).refusal();
    Run.script(HI + "text \"Ж\"", "--vcd", folder.resolve("new.vcd")).refusal();
    Run.script(HI, "--vcd", older, "--trace", "nothing").refusal();

    assertThat(older).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly("old.vcd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run                        | SCRIPT
          run missing.bench          | no such file
          demo nothing               | hello
          demo --fosc fast           | --fosc: "fast"
          demo --vdd 9V              | 5.5 V
          demo --engine quick        | interpreted
          demo --cgrom missing.rom   | no such file
          demo --from 2ms --to 1ms   | later than
          demo --set rtn-step=2      | 0 to 0.1
          demo --colour              | --help
          list things                | demos
          simulate                   | --help
          """)
  void aBadCallIsRefusedInOneLine(String call, String remedy) {
    assertThat(Run.of((Object[]) call.split(" ")).refusal()).contains(remedy);
  }

  @ParameterizedTest
  @CsvSource({
    "chips, rw1067",
    "panels, 100x32",
    "buses, pcf8574",
    "rules, write-while-busy",
    "signals, board.master.sync",
    "demos, cascade"
  })
  void listShowsWhatThereIs(String topic, String item) {
    assertThat(Run.of("list", topic).out()).contains(item);
  }
}
