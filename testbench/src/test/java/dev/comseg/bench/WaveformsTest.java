package dev.comseg.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.sim.DelaySimulation;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WaveformsTest {
  private static final Design COUNTER =
      Design.of(
          "top",
          top -> {
            Register count = top.on(Domain.rising(top.input("clk", 1))).register("count", 2);
            count.set(count.plus(1));
            top.output("Wide", count.timesPowerOfTwo(70));
            top.output("full", count.bit(0).and(count.bit(1)));
          });

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theFileHoldsEachChangeBetweenOpeningAndClosing(Engine engine) throws IOException {
    Simulation simulation = Simulation.of(COUNTER, engine, "clk");
    simulation.oscillator().runAt(1_000_000);
    simulation.runUntil(Time.us(1));

    Waveforms waveforms = Waveforms.of(simulation, vcd());
    simulation.runUntil(Time.us(2.75));
    waveforms.close();
    simulation.runUntil(Time.us(9));
    waveforms.close();

    assertThat(changesOf("count")).containsExactly("1000000 b1", "1500000 b10", "2500000 b11");
    assertThat(changesOf("Wide")).endsWith("2500000 b11" + "0".repeat(70));
    assertThat(Files.readString(vcd())).endsWith("#2750000\n");
  }

  @Test
  void aFlipFlopWithDelayFollowsItsClockLate() throws IOException {
    DelaySimulation gates = DelaySimulation.of(COUNTER, 300);

    Waveforms waveforms = Waveforms.of(gates, vcd());
    gates.runUntil(1000);
    gates.set("clk", 1);
    gates.settle();
    waveforms.close();

    assertThat(changesOf("count")).containsExactly("0 b0", "1300 b1");
    assertThat(shown()).containsExactly("top.clk", "top.count[1:0]", "top.Wide[71:0]", "top.full");
  }

  @Test
  void globsChooseAndOrderTheSignalsAndMayNameGates() throws IOException {
    Waveforms.of(DelaySimulation.of(COUNTER, 300), vcd(), "Wide", "_xor*", "c*", "clk").close();

    assertThat(shown()).startsWith("top.Wide[71:0]").endsWith("top.clk", "top.count[1:0]");
    assertThat(shown()).hasSize(4).element(1).asString().startsWith("top._xor");
  }

  @Test
  void aGlobThatMatchesNothingLeavesAnOlderFileAlone() throws IOException {
    Files.writeString(vcd(), "older");

    assertThatThrownBy(() -> Waveforms.of(Simulation.of(COUNTER, Engine.COMPILED), vcd(), "cuont"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no signal matches \"cuont\"");
    assertThat(vcd()).hasContent("older");
  }

  private Path vcd() {
    return folder.resolve("top.vcd");
  }

  private List<String> shown() throws IOException {
    return Files.readAllLines(folder.resolve("top.gtkw")).stream()
        .filter(line -> line.startsWith("top."))
        .toList();
  }

  /** Returns the time and the value of each change of a vector. */
  private List<String> changesOf(String name) throws IOException {
    List<String> changes = new ArrayList<>();
    String code = "";
    String time = "";
    for (String line : Files.readAllLines(vcd())) {
      String[] words = line.strip().split(" ", -1);
      if (words[0].equals("$var") && words[4].equals(name)) {
        code = words[3];
      } else if (line.startsWith("#")) {
        time = line.substring(1);
      } else if (line.startsWith("b") && words[1].equals(code)) {
        changes.add(time + " " + words[0]);
      }
    }
    return changes;
  }
}
