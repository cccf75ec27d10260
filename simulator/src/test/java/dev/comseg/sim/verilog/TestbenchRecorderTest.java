package dev.comseg.sim.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestbenchRecorderTest {
  private static final long MICROSECOND = 1_000_000;
  private static final Design COUNTER = Design.of("counter", TestbenchRecorderTest::counter);

  @TempDir Path folder;

  private final Simulation simulation = Simulation.of(COUNTER, Engine.COMPILED, "clk");
  private final Probe clk = simulation.probe("clk");
  private final Probe enable = simulation.probe("enable");

  private static void counter(Scope scope) {
    Scope clocked = scope.on(Domain.rising(scope.input("clk", 1)));
    Register count = clocked.register("count", 4);
    clocked.when(scope.input("enable", 1), () -> count.set(count.plus(1)));
    scope.output("value", count);
  }

  @Test
  void aMismatchNamesThePinAndTheTime() throws IOException {
    countForTenMicroseconds();
    Runs.alter(
        folder.resolve("counter_core.v"), "count + 4'd1", "count == 4'd2 ? 4'd7 : count + 4'd1");

    // The third rising edge of 1 MHz comes at 2.5 us.
    Runs.assertFails(VerilogTools.icarus(folder), "FAIL at 2500000 ps: value is 7, not 3");
  }

  @Test
  void aPulseThatOnlyTheVerilogMakesFails() throws IOException {
    countForTenMicroseconds();
    Runs.alter(
        folder.resolve("counter_core.v"),
        "endmodule",
        "initial begin #1200 count = 4'd9; #1 count = 4'd1; end endmodule");

    Runs.assertFails(VerilogTools.icarus(folder), "FAIL at 1200000 ps: value is 9, not 1");
  }

  @Test
  void anUnknownOutputFails() throws IOException {
    countForTenMicroseconds();
    Runs.alter(folder.resolve("counter_core.v"), "count <= 4'd0", "count <= 4'bx");

    Runs.assertFails(VerilogTools.icarus(folder), "FAIL at 0 ps: value is x, not 0");
  }

  @Test
  void aVectorFileThatIsCutShortFails() throws IOException {
    countForTenMicroseconds();
    Path vectors = folder.resolve("counter_testbench.vectors");
    Files.write(vectors, Files.readAllLines(vectors).subList(0, 5));

    Runs.assertFails(VerilogTools.icarus(folder), "has 5 of 21 steps");
  }

  @Test
  void changesAtOneInstantKeepTheirOrder() throws IOException {
    Runs.record(
        simulation,
        COUNTER,
        folder,
        () -> {
          List.of(clk, enable).forEach(pin -> pin.set(1));
          List.of(clk, enable).forEach(pin -> pin.set(0));
          List.of(enable, clk).forEach(pin -> pin.set(1));
        });

    assertThat(simulation.probe("value").get()).isEqualTo(1);
    Runs.assertPasses(VerilogTools.icarus(folder));
  }

  @Test
  void anInputThatAListenerSetsComesAfterItsCause() throws IOException {
    clk.onChange(() -> enable.set(clk.get()));
    countForTenMicroseconds();

    assertThat(simulation.probe("value").get()).isEqualTo(1);
    Runs.assertPasses(VerilogTools.icarus(folder));
  }

  @Test
  void aClockThatIsHighAtPowerOnMakesNoEdge() throws IOException {
    Runs.record(
        simulation, COUNTER, folder, () -> List.of(enable, clk).forEach(pin -> pin.preset(1)));

    Runs.assertPasses(VerilogTools.icarus(folder));
  }

  @Test
  void aFreeRunningClockTakesALineForEachThousandEdges() throws IOException {
    simulation.oscillator().runAt(1_200_000);
    Runs.record(simulation, COUNTER, folder, () -> simulation.runUntil(5_000 * MICROSECOND));

    assertThat(Files.readAllLines(folder.resolve("counter_testbench.vectors"))).hasSize(12);
    assertThat(VerilogTools.icarus(folder).succeeded()).contains("PASS", "12000 steps");
  }

  @Test
  void aChipOnABoardSeesTheClockBeforeWhatAnotherChipMakesOfIt() throws IOException {
    Design board =
        Design.of(
            "board",
            top -> {
              Signal host = top.input("host", 2);
              Scope master = top.child("master");
              Scope slave = top.child("slave");
              for (Scope chip : List.of(master, slave)) {
                counter(chip);
                chip.connect("clk", host.bit(0));
              }
              master.connect("enable", Signal.HIGH);
              Signal odd = top.crossing("odd", master.signal("value").bit(0), "the clock is one");
              slave.connect("enable", odd.and(host.bit(1)));
              top.output("slow", slave.signal("value"));
            });
    Simulation both = Simulation.of(board, Engine.COMPILED);
    Path slave = folder.resolve("slave");
    Path whole = folder.resolve("whole");

    TestbenchRecorder recorder = TestbenchRecorder.start(both, "board.slave", COUNTER, slave);
    Runs.record(
        both, board, whole, () -> List.of(2, 3, 2, 3, 2, 3).forEach(both.probe("host")::set));
    recorder.close();

    assertThat(both.probe("slow").get()).isEqualTo(1);
    Runs.assertPasses(VerilogTools.icarus(slave));
    Runs.assertPasses(VerilogTools.icarus(whole));
  }

  @Test
  void refusesAScopeThatHoldsSomethingElse() {
    assertThatThrownBy(() -> TestbenchRecorder.start(simulation, "counter.inner", COUNTER, folder))
        .hasMessage("counter.inner is not a counter: there is no 1-bit counter.inner.clk");
  }

  @Test
  void refusesToStartAfterPowerOn() {
    enable.set(1);
    clk.set(1);

    assertThatThrownBy(() -> TestbenchRecorder.start(simulation, "counter", COUNTER, folder))
        .hasMessageContaining("counter.count has left its power-on value");
  }

  private void countForTenMicroseconds() throws IOException {
    Runs.record(
        simulation,
        COUNTER,
        folder,
        () -> {
          enable.set(1);
          simulation.oscillator().runAt(1_000_000);
          simulation.runUntil(10 * MICROSECOND);
        });
  }
}
