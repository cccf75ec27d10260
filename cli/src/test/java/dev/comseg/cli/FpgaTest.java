package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.testing.Outside;
import dev.comseg.testing.Slow;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FpgaTest {
  private static final String SCRIPT =
      """
      chip rw1067
      bus 6800-4
      wait 11ms
      nibble 2
      cmd 20 0C 06 80
      text "Hi"
      cmd 80
      read 2
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyChipsWrapperPassesLintAndHasABallForEachBit(ChipDesign chip) throws IOException {
    Run run = Run.of("export", "verilog", "--chip", chip.id(), "--fpga", "-o", folder);

    assertThat(run.out()).contains("make -C", "Every pin of " + chip.id());
    assertThat(VerilogTools.lint(folder, chip.id() + "_fpga").succeeded())
        .doesNotContainPattern(VerilogTools.LINT_MESSAGE);
    assertThat(Files.readAllLines(folder.resolve(chip.id() + ".pcf")))
        .filteredOn(line -> line.startsWith("set_io"))
        .anyMatch(line -> line.contains(" seg[39] "))
        .map(line -> line.substring(line.lastIndexOf(' ')))
        .doesNotHaveDuplicates();
  }

  @Test
  void whatThePackageHasNoRoomForIsNamed() {
    assertThat(Run.of("export", "verilog", "--chip", "rs0012", "--fpga", "-o", folder).out())
        .contains("the 100 bits of precharge are ORed onto precharge_any");
    // The serial clock may be high for as little as 100 ns.
    assertThat(folder.resolve("Makefile")).content().contains("\nMHZ = 5\n");
  }

  @Test
  void gatesAreRefusedSinceTheyHideTheBlockRams() {
    assertThat(
            Run.of("export", "verilog", "--chip", "ws0010", "--fpga", "--gates", "-o", folder)
                .refusal())
        .contains("--gates");
  }

  /** One test, since synthesis takes most of its time. */
  @Test
  @Slow
  void makeGivesABitstreamWhoseNetlistKeepsInStepPadsIncluded() throws IOException {
    Outside.needs("make", "yosys", "nextpnr-ice40", "icepack", "iverilog");
    Path script = Files.writeString(folder.resolve("run.bench"), SCRIPT);
    Run.of("export", "verilog", "--fpga", "--testbench", script, "-o", folder).out();

    String log = Outside.run(folder, "make").succeeded();
    assertThat(cells(log, "SB_LUT4")).isBetween(500, 3_500);
    assertThat(cells(log, "SB_RAM40")).isBetween(10, 32);
    assertThat(log).contains("PASS at 12.50 MHz");
    assertThat(Files.size(folder.resolve("rw1067.bin"))).isGreaterThan(130_000);

    assertThat(Outside.run(folder, "make", "lockstep").succeeded()).contains("PASS: ");

    Path netlist = folder.resolve("rw1067_ice40/netlist.v");
    Files.writeString(
        netlist, Files.readString(netlist).replaceFirst("(TBUF_ [^;]*\\.E\\()", "$1!"));
    Outside.Result altered = Outside.run(folder, "make", "lockstep");
    assertThat(altered.status()).isNotZero();
    assertThat(altered.output()).contains("db of the netlist differs");
  }

  @Test
  void makeFailsIfAClockIsTooSlow() {
    Outside.needs("make", "yosys", "nextpnr-ice40");
    Run.of("export", "verilog", "--chip", "rw1060", "--fpga", "-o", folder).out();

    Outside.Result tooFast = Outside.run(folder, "make", "MHZ=900");

    assertThat(tooFast.status()).isNotZero();
    assertThat(tooFast.output()).contains("FAIL at 900.00 MHz");
    assertThat(folder.resolve("rw1060.bin")).doesNotExist();
  }

  private static int cells(String log, String kind) {
    return log.lines()
        .filter(line -> line.startsWith(" ") && line.contains(kind))
        .mapToInt(line -> Integer.parseInt(line.replaceAll("SB_\\w+|\\s", "")))
        .sum();
  }
}
