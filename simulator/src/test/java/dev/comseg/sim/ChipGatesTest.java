package dev.comseg.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Internals;
import dev.comseg.rtl.Design;
import dev.comseg.verilog.VerilogDesign;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChipGatesTest {
  @Test
  void aDesignGivesTheSameGatesEachTime() {
    assertThat(gatesOfAnRs0012()).isEqualTo(gatesOfAnRs0012());
  }

  private static Map<String, String> gatesOfAnRs0012() {
    Design chip = ChipDesign.RS0012.design(CharacterRom.builtIn());
    return VerilogDesign.ofGates(Internals.netlistOf(chip)).files();
  }

  @ParameterizedTest
  @EnumSource
  void everySignalOfTheGatesMatchesTheRtlUnderRandomPins(ChipDesign chip) {
    PinWiggler rtl = new PinWiggler(chip, Engine.COMPILED, 1);
    PinWiggler gates = new PinWiggler(chip, Engine.GATES, 1);
    rtl.waitOutPowerOn();
    gates.waitOutPowerOn();
    List<Probe> expected = rtl.simulation.probes();
    List<Probe> actual = gates.simulation.probes();
    List<BigInteger> atStart = expected.stream().map(Probe::value).toList();
    Set<Probe> moved = new HashSet<>();

    for (int step = 0; step < 10_000; step++) {
      rtl.step();
      gates.step();
      for (int i = 0; i < expected.size(); i++) {
        BigInteger value = expected.get(i).value();
        if (!value.equals(actual.get(i).value())) {
          assertThat(actual.get(i).value()).as("%s, step %s", actual.get(i), step).isEqualTo(value);
        }
        if (!value.equals(atStart.get(i))) {
          moved.add(expected.get(i));
        }
      }
    }
    assertThat(moved.size())
        .as("the signals that the pins reached")
        .isGreaterThan(expected.size() / 2);
  }
}
