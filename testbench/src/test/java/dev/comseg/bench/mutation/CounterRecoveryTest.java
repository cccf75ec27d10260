package dev.comseg.bench.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Time;
import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The scan's counters fall into step from any value, with no reset. */
class CounterRecoveryTest {
  private static final List<String> COUNTERS = List.of("remaining", "row", "column", "dots_left");

  @ParameterizedTest
  @EnumSource(Chip.class)
  void afterAFrameEndTheyStandAsInASoundChip(Chip chip) {
    Design design = ChipDesign.valueOf(chip.name()).design(CharacterRom.builtIn());
    List<Long> sound = countersAtAFrameEnd(design);

    // Each round flips one more bit of every counter's first value.
    for (int seed = 0; seed < 6; seed++) {
      List<Mutant> upsets =
          Mutant.allOf(design, seed).stream()
              .filter(
                  fault -> fault.block().startsWith("scan.") && COUNTERS.contains(fault.signal()))
              .filter(fault -> fault.change().startsWith("the reset value"))
              .toList();
      assertThat(upsets).hasSameSizeAs(COUNTERS);
      for (Mutant upset : upsets) {
        design = upset.applyTo(design);
      }

      assertThat(countersAtAFrameEnd(design)).as("%s", upsets).isEqualTo(sound);
    }
  }

  private static List<Long> countersAtAFrameEnd(Design design) {
    Net oscillator =
        Internals.netlistOf(design).nets().stream()
            .filter(Net::isOscillator)
            .findFirst()
            .orElseThrow();
    Simulation simulation = Simulation.of(design, Engine.GATES, oscillator.name());
    List<Probe> counters = new ArrayList<>();
    for (Probe probe : simulation.probes()) {
      String path = probe.path().substring(design.name().length() + 1);
      if (List.of("resetb", "xreset", "ms", "cls").contains(path)) {
        probe.preset(1);
      } else if (path.startsWith("scan.") && COUNTERS.contains(path.replaceAll(".*\\.", ""))) {
        counters.add(probe);
      }
    }
    simulation.oscillator().runAt(1_000_000);
    // Past the longest line that a counter can hold, and one more.
    simulation.runUntil(Time.us(2_600));
    simulation.probe("scan.rows.frame_end").onChange(simulation::pause);
    simulation.runUntil(Time.ms(20));
    simulation.runUntil(Time.ms(20));
    return counters.stream().map(Probe::get).toList();
  }
}
