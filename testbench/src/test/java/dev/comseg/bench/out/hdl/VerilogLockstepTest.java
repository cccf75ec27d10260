package dev.comseg.bench.out.hdl;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Probe;
import dev.comseg.testing.Outside;
import dev.comseg.testing.Slow;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Outside simulators run the exported Verilog, and every output pin does what ours did. */
class VerilogLockstepTest {
  private static final int SHORT = 120;
  private static final int LONG = 3000;
  private static final Setup WITH_RW1060 = Setup.of(RW1067).withBus(Bus.M6800_4).withPanel("20x4");

  /** One chip's part in a run. */
  private record Part(Experiment script, PlacedChip chip) {
    static List<Part> allIn(List<Experiment> scripts) {
      return scripts.stream()
          .flatMap(run -> PlacedChip.allOn(run.setup()).stream().map(chip -> new Part(run, chip)))
          .toList();
    }

    String name() {
      return chip.name() + " in " + script.name();
    }
  }

  @TempDir Path folder;

  @TestFactory
  @Slow
  List<DynamicTest> everyChipOfEveryExampleUnderIcarus() throws IOException {
    return TwoAtATime.check(
        Part.allIn(Scripts.examples()),
        Part::name,
        part -> {
          Report report = record(part, new IdleOscillator());
          assertThat(report.failures())
              .as("what holding the oscillator does to %s", part.name())
              .isEqualTo(part.script().record(List.of()).failures());
          assertPasses(part, VerilogTools::icarus);
        });
  }

  @TestFactory
  @Slow
  List<DynamicTest> randomFirmwareOnEveryChipAndBusUnderIcarus() {
    List<Setup> boards = new ArrayList<>();
    for (Chip chip : Chip.values()) {
      // To the chip's Verilog, an adapter is a slow 6800-4.
      chip.buses().stream()
          .filter(bus -> !List.of(Bus.PCF8574, Bus.MCP23008, Bus.HC595).contains(bus))
          .forEach(bus -> boards.add(Setup.of(chip).withBus(bus)));
    }
    boards.add(Setup.of(RS0012).withPanel("40x2"));
    boards.add(Setup.of(WS0010).withBus(Bus.M6800_4).withPanel("20x4"));
    boards.add(Setup.of(RW1067).withBus(Bus.SPI4).withPanel("40x2"));
    return TwoAtATime.check(
        Part.allIn(boards.stream().map(board -> Scripts.firmware(board, "", SHORT)).toList()),
        Part::name,
        part -> assertLightsAndPasses(part, VerilogTools::icarus));
  }

  @TestFactory
  @Slow
  List<DynamicTest> theWholePowerOnWaitAndLongFirmwareUnderVerilator() {
    List<Experiment> scripts =
        Stream.of(
                Setup.of(RS0012),
                Setup.of(WS0010),
                WITH_RW1060,
                Setup.of(Chip.HD44780),
                Setup.of(Chip.ST7066U).withPanel("8x2"))
            .map(board -> Scripts.firmware(board, "wait 500ms", LONG))
            .toList();
    return TwoAtATime.check(
        Part.allIn(scripts),
        Part::name,
        part -> assertLightsAndPasses(part, VerilogTools::verilator));
  }

  @Test
  void aLineThatIsOneClockTooLongFails() throws IOException {
    Part part = Part.allIn(List.of(Scripts.firmware(Setup.of(RS0012), "", SHORT))).get(0);
    record(part, new Recorder() {});
    Path file = folderOf(part).resolve("rs0012_scan_line.v");
    Files.writeString(file, Files.readString(file).replace("11'd319", "11'd320"));

    Outside.Result result = VerilogTools.icarus(folderOf(part));

    assertThat(result.output()).contains("FAIL at ").doesNotContain("PASS");
    assertThat(result.status()).isNotZero();
  }

  private void assertLightsAndPasses(Part part, Function<Path, Outside.Result> simulator) {
    Set<BigInteger> lines = new HashSet<>();
    record(
        part,
        new Recorder() {
          @Override
          public void start(Rig rig) {
            Probe seg = rig.board().simulation().probe(part.chip().scope() + ".seg");
            seg.onChange(() -> lines.add(seg.value()));
          }
        });
    assertThat(lines).as("the lines of dots of %s", part.name()).hasSizeGreaterThan(1);
    assertPasses(part, simulator);
  }

  private void assertPasses(Part part, Function<Path, Outside.Result> simulator) {
    Outside.Result result = simulator.apply(folderOf(part));
    assertThat(result.output()).as(part.name()).startsWith("PASS");
    assertThat(result.status()).isZero();
  }

  private Report record(Part part, Recorder beside) {
    return part.script().record(List.of(new VerilogRecorder(part.chip(), folderOf(part)), beside));
  }

  private Path folderOf(Part part) {
    return folder.resolve(part.name().replaceAll("\\W+", "_"));
  }
}
