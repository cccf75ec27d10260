package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  private static final String LCD = "chip rw1067; bus spi4; panel 20x2\nwait 11ms; cmd 30 0C\n";

  @TempDir Path home;
  private Path folder;

  @BeforeEach
  void nameAFolderThatAShellMustQuote() {
    folder = home.resolve("my chip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rs0012", "ws0010", "rw1067", "rw1060"})
  void theTopModuleHasTheChipsName(String chip) {
    assertThat(export("--chip", chip).status()).isZero();

    assertThat(folder.resolve(chip + ".v")).content().contains("module " + chip + " (");
  }

  @Test
  void thePrintedCommandPassesAndTheTestbenchIsNoObstacleToLintOrSynthesis() throws IOException {
    Outside.needs("iverilog", "verilator", "yosys");
    Run run = export("--chip", "rw1060", "--testbench", script(LCD + "repeat 20 { data 41 }"));

    String command =
        run.out().lines().filter(line -> line.contains("vvp")).findFirst().orElseThrow();
    assertThat(shell(home, command).succeeded()).startsWith("PASS");
    assertThat(shell(folder, "iverilog *.v && vvp a.out").succeeded()).startsWith("PASS");
    assertThat(shell(folder, "verilator --lint-only -Wall --top-module rw1060 *.v").succeeded())
        .doesNotContainPattern(VerilogTools.LINT_MESSAGE);
    assertThat(shell(folder, "yosys -q -p 'synth -top rw1060' *.v").succeeded()).isEmpty();
  }

  @Test
  void aTestbenchThatHasLostItsVectorsSaysHowToNameThem() throws IOException {
    Outside.needs("iverilog");
    export("--chip", "rw1060", "--testbench", script(LCD));
    shell(folder, "iverilog -o ../run.vvp *.v").succeeded();

    Outside.Result lost = shell(home, "vvp run.vvp");

    assertThat(lost.status()).isNotZero();
    assertThat(lost.output()).contains("cannot open rw1060_testbench.vectors", "+vectors=FILE");
    assertThat(shell(home, "vvp run.vvp '+vectors=my chip/rw1060_testbench.vectors'").succeeded())
        .startsWith("PASS");
  }

  @Test
  void gatesPassTheTestbenchOfAChipWithAnotherAddressAndRom() throws IOException {
    Outside.needs("iverilog");
    Path rom = Files.writeString(home.resolve("rom.txt"), "comseg-cgrom 1\nglyph 0 41 15 0A 15");
    Path script = script("chip rs0012; bus i2c; i2c-address 3D\nwait 11ms; cmd 38 0C; text \"A\"");

    export("--gates", "--cgrom", rom, "--testbench", script);

    assertThat(folder.resolve("rs0012_scan_line.v")).content().contains("xor (");
    assertThat(shell(folder, "iverilog *.v && vvp a.out").succeeded()).startsWith("PASS");
  }

  @Test
  void theTestbenchAndTheTimedModelPassLint() throws IOException {
    Outside.needs("verilator");
    String lint = "verilator --lint-only -Wall --timing ";

    export("--testbench", script(LCD));
    assertThat(shell(folder, lint + "rw1067_testbench.v").succeeded())
        .doesNotContainPattern(VerilogTools.LINT_MESSAGE);
    export("--model", "--chip", "hd44780", "--panel", "40x4");
    assertThat(shell(folder, lint + "hd44780_model.v").succeeded())
        .doesNotContainPattern(VerilogTools.LINT_MESSAGE);
  }

  @Test
  void anEarlierExportGoesAndTheUsersFilesStay() throws IOException {
    export("--gates", "--testbench", script(LCD));
    Files.writeString(folder.resolve("mine.v"), "module mine; endmodule");
    Files.writeString(folder.resolve("rw1067_timer.v"), "// edited");

    Run run = export("--chip", "rw1060");

    assertThat(run.out()).contains("of an earlier export", "mine.v, rw1067_timer.v");
    assertThat(contents().keySet())
        .filteredOn(name -> !name.startsWith("rw1060"))
        .containsExactly(".comseg-export", "mine.v", "rw1067_timer.v");
  }

  @Test
  void anEditedFileIsNotOverwrittenAndNothingElseChanges() throws IOException {
    export("--chip", "rw1060");
    Files.writeString(folder.resolve("rw1060_core.v"), "// edited");
    Map<String, String> before = contents();

    assertThat(export("--chip", "rw1060", "--gates").refusal()).contains("rw1060_core.v", "edited");
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aScriptThatIsRefusedOnTheWayLeavesNothing() throws IOException {
    Path script = script(LCD + "text \"\u4e2d\"");

    assertThat(export("--testbench", script).refusal()).contains("run.bench:3");
    try (Stream<Path> files = Files.list(home)) {
      assertThat(files).containsExactly(script);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--gates                 | the chip is not named",
        "--chip ks0108           | there is no chip",
        "--chip rs0012 --bus spi | add --testbench SCRIPT",
        "--model                 | the chip is not named",
        "--model --chip rw1060   | name its controller, rw1067",
        "--model --chip rs0012 --analog | leave out --analog",
        "--model --chip rs0012 --gates  | does not go with --model",
        "--model --chip rs0012 --instance slave | has all of a board's",
        "--model --chip rw1067 --panel 20x2     | the bus cannot have 8 bits",
      })
  void aBadCallIsRefused(String options, String message) {
    assertThat(export((Object[]) options.split(" ")).refusal()).contains(message);
    assertThat(folder).doesNotExist();
  }

  @Test
  void theBoardOptionsChooseTheModelAndThePrintedInstanceFitsIt() throws IOException {
    Outside.needs("iverilog");
    Run run = export("--model", "--chip", "rw1067", "--bus", "spi4", "--panel", "20x4");
    String instance =
        run.out().lines().filter(line -> line.contains("#(")).findFirst().orElseThrow();
    Files.writeString(
        home.resolve("mine.v"),
        "module mine; wire rs = 0, scl = 1, sdi = 0, csb = 1;"
            + instance
            + "initial $finish; endmodule");

    String command =
        run.out().lines().filter(line -> line.contains("vvp")).findFirst().orElseThrow();

    assertThat(run.out()).contains("RW1067, 20x4 panel, spi4 bus");
    assertThat(shell(home, command.replace("YOUR_FILES", "mine.v")).succeeded())
        .doesNotContain("warning");
  }

  @Test
  void aChipThatTheBoardLacksIsRefused() throws IOException {
    Path script = script(LCD);

    assertThat(export("--testbench", script, "--instance", "slave").refusal())
        .contains("use one of master, extension1");
    assertThat(export("--testbench", script, "--chip", "rw1060", "--panel", "16x2").refusal())
        .contains("has no RW1060");
  }

  @Test
  void anExportedRomLoadsAgainAndIsNotWrittenOverItsSource() throws IOException {
    Path rom = home.resolve("rom.txt");
    Run.of("export", "cgrom", "-o", rom);
    String script = "chip ws0010\ninit; text \"Ag\"";

    assertThat(Run.script(script, "--cgrom", rom).out()).isEqualTo(Run.script(script).out());
    assertThat(Run.of("export", "cgrom", "--cgrom", rom).out()).isEqualTo(Files.readString(rom));
    assertThat(Run.of("export", "cgrom", "--cgrom", rom, "-o", rom).refusal()).contains("an input");
  }

  private Run export(Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("export", "verilog", "-o", folder));
    arguments.addAll(List.of(options));
    return Run.of(arguments.toArray());
  }

  private Path script(String text) throws IOException {
    return Files.writeString(home.resolve("run.bench"), text);
  }

  private static Outside.Result shell(Path where, String command) {
    return Outside.run(where, "sh", "-c", command);
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
