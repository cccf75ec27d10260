package dev.comseg.sim.verilog;

import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.RandomDesign;
import dev.comseg.sim.Simulation;
import dev.comseg.testing.VerilogTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every operator means the same in Verilog, at every width, and clocks made by logic never race.
 */
class RandomNetlistTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void icarusAgreesWithTheInterpreter(long seed, @TempDir Path folder) throws IOException {
    recordRun(RandomDesign.of(seed, 6, /* gatedClock= */ true), seed, folder);

    Runs.assertPasses(VerilogTools.icarus(folder));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2})
  void soDoesTheStructuralVerilog(long seed, @TempDir Path folder) throws IOException {
    Design design = RandomDesign.of(seed, 2, /* gatedClock= */ true);
    recordRun(design, seed, folder);
    Runs.swapInGates(design, folder);

    Runs.assertPasses(VerilogTools.icarus(folder));
  }

  private static void recordRun(Design design, long seed, Path folder) throws IOException {
    Simulation simulation = Simulation.of(design, Engine.INTERPRETED, "clk");
    Random random = new Random(seed);

    Runs.record(
        simulation,
        design,
        folder,
        () -> {
          simulation.probe("other").preset(random.nextInt(2));
          simulation.probe("rst").preset(random.nextInt(2));
          simulation.oscillator().runAt(1_000_000);
          for (int step = 0; step < 100; step++) {
            disturb(simulation, random);
          }
        });
  }

  private static void disturb(Simulation simulation, Random random) {
    Probe other = simulation.probe("other");
    Probe data = simulation.probe("in" + random.nextInt(RandomDesign.DATA_INPUTS));
    switch (random.nextInt(7)) {
      case 0, 1 -> simulation.runUntil(simulation.now() + random.nextInt(1_500_000));
      case 2, 3 -> other.set(other.get() ^ 1);
      case 4 -> simulation.probe("rst").set(random.nextInt(4) / 3);
      default -> data.set(RandomDesign.value(random, data.width()));
    }
  }
}
