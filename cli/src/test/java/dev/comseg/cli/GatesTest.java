package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GatesTest {
  @TempDir Path folder;

  @Test
  void theTableHasBlocksPathsAndCrossings() {
    assertThat(Run.of("gates", "--chip", "ws0010").out())
        .contains("scan.line", "Deepest path in", "Safeguard: two flip-flops");
  }

  @Test
  void theJsonCountsTheDatasheetsRamAndItsBlocksAddUp() {
    Run run = Run.of("gates", "--chip", "ws0010", "--json");

    // DDRAM, CGRAM and the graphic RAM.
    assertThat(run.number("total.ram_bits")).isEqualTo(128 * 8 + 64 * 8 + 100 * 16);
    assertThat(run.values("blocks.gates").stream().mapToDouble(Double::parseDouble).sum())
        .isEqualTo(run.number("total.gates"));
    assertThat(run.values("crossings.safeguard")).contains("two flip-flops");
  }

  @Test
  void aGateDelayAloneGivesASmallViewOfRippleAndGlitches() {
    Run run = delayed("--chip rs0012 --gate-delay 1ns");

    // A borrow that runs through nine bits of the counter passes a gate for each.
    assertThat(run.number("settling_ns")).isGreaterThan(9);
    assertThat(run.number("gates_glitched")).isPositive();
    assertThat(folder.resolve("gates.vcd")).content().hasSizeBetween(1000, 20_000);
    assertThat(folder.resolve("gates.gtkw")).content().contains("Gates that glitch", "remaining");
    Outside.needs("gtkwave", "xvfb-run");
    assertThat(Outside.run(folder, "xvfb-run", "-a", "gtkwave", "--exit", "gates.gtkw").output())
        .contains("end time")
        .doesNotContainIgnoringCase("near byte");
  }

  @Test
  void gatesThreeTimesAsSlowSettleThreeTimesAsLate() {
    String block = "--chip rw1067 --block address --gate-delay ";

    assertThat(delayed(block + "3ns").number("settling_ns"))
        .isEqualTo(3 * delayed(block + "1ns").number("settling_ns"));
  }

  @Test
  void theWaveformsKeepToAWindow() throws IOException {
    Run run = delayed("--chip ws0010 --from 2ms --to 2.1ms");

    List<String> times =
        Files.readAllLines(folder.resolve("gates.vcd")).stream()
            .filter(line -> line.startsWith("#"))
            .toList();
    assertThat(times).startsWith("#2000000000").endsWith("#2100000000");
    assertThat(run.number("edge_ns")).isBetween(2e6, 2.1e6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--chip ws0010 --block alu      | use one of ws0010, bus",
        "--chip ws0010 --gate-delay 0ns | between 1 ps and 1 ms",
        "--chip ws0010 --timing 1ns     | runs nothing",
        "--chip ws0010 --from 10s       | a wider --from and --to",
      })
  void aBadCallIsRefusedAndWritesNothing(String options, String message) {
    assertThat(delayed(options).refusal()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource
  void everyChipHasNoBareCrossingAndMeetsItsClocksAtOneNanosecond(ChipDesign chip) {
    Run crossings = Run.of("gates", "--chip", chip.id(), "--json");
    Run timing = Run.of("gates", "--chip", chip.id(), "--timing", "1ns");

    assertThat(crossings.status()).isZero();
    assertThat(crossings.values("crossings.synchroniser")).isNotEmpty().doesNotContain("BARE");
    assertThat(timing.status()).isZero();
    assertThat(timing.out()).contains("Slack", "Highest", "Timing is met.");
  }

  @Test
  void eachClockIsHeldToTheFastestThatTheDatasheetAllows() {
    Run run = Run.of("gates", "--chip", "rw1067", "--timing", "1ns", "--json");

    // An external clock of 410 kHz, and a write cycle of 80 ns.
    assertThat(run.values("clocks.clock")).containsExactly("rw1067.osc", "rw1067.bus_clk");
    assertThat(run.values("clocks.datasheet_hz")).containsExactly("410000", "12500000");
  }

  @Test
  void aSlackOfZeroPassesAndOnePicosecondMoreFails() {
    // Half a period of CL2 is 800 ns, for a flip-flop that feeds another with no gate between.
    Run just = Run.of("gates", "--chip", "rw1060", "--timing", "800ns", "--json");
    Run missed = Run.of("gates", "--chip", "rw1060", "--timing", "800001ps");

    assertThat(just.status()).isZero();
    assertThat(just.values("clocks.slack_ns")).map(Double::valueOf).containsExactly(0.0);
    assertThat(just.values("clocks.highest_hz")).containsExactly("625000");
    assertThat(missed.status()).isOne();
    assertThat(missed.out())
        .contains("Too slow for the clock cl2", "Gates of 800 ns would meet it");
  }

  @Test
  void aRunWithGatesTooSlowForAClockSaysSoAndFails() {
    Run run = delayed("--chip ws0010 --gate-delay 200ns");

    assertThat(run.status()).isOne();
    assertThat(run.values("timing_met")).containsExactly("false");
    assertThat(folder.resolve("gates.vcd")).isNotEmptyFile();
  }

  private Run delayed(String options) {
    List<Object> arguments =
        new ArrayList<>(List.of("gates", "--json", "--vcd", folder.resolve("gates.vcd")));
    arguments.addAll(List.of(options.split(" ")));
    return Run.of(arguments.toArray());
  }
}
