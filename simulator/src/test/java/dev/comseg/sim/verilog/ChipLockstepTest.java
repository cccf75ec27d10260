package dev.comseg.sim.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.PinWiggler;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each chip's Verilog does what our engine does, whatever happens on its pins. */
class ChipLockstepTest {
  private static final long PAST_POWER_ON_RESET = 12_100_000_000L;

  private static final long TWO_LINES = 400_000_000;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void underIcarus(ChipDesign chip) throws IOException {
    recordRandomPins(chip);

    Runs.assertPasses(VerilogTools.icarus(folder));
  }

  private void recordRandomPins(ChipDesign chip) throws IOException {
    Design design = chip.design(CharacterRom.builtIn());
    String clock = PinWiggler.clockOf(chip);
    Simulation simulation = Simulation.of(design, Engine.COMPILED, clock);
    Probe seg = simulation.probe("seg");
    Set<BigInteger> lines = new HashSet<>();
    seg.onChange(() -> lines.add(seg.value()));

    Runs.record(
        simulation,
        design,
        folder,
        () -> {
          RandomPins pins = new RandomPins(simulation, design, clock, 1);
          simulation.oscillator().runAt(1_000_000);
          pins.wiggle(100);
          simulation.runUntil(PAST_POWER_ON_RESET);
          // Random firmware may leave the display off or blank for a long time.
          for (int round = 0; round < 10 || (round < 40 && lines.size() <= 3); round++) {
            pins.wiggle(3_000);
            simulation.runUntil(simulation.now() + TWO_LINES);
          }
          pins.wiggleUnderEveryStrap(400);
        });

    assertThat(lines).as("the stimulus lights the display").hasSizeGreaterThan(3);
  }
}
