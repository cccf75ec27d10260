package dev.comseg.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.rtl.Design;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each engine agrees with the interpreter on every signal, and on every call to a listener. */
class LockstepTest {
  static LongStream seeds() {
    return LongStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomDesigns(long seed) {
    compare(RandomDesign.of(seed, 4, /* gatedClock= */ true), Engine.COMPILED, seed);
  }

  static LongStream fewerSeeds() {
    return seeds().limit(40);
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void asGatesOnRandomDesigns(long seed) {
    // Half the designs of one block are compiled. The others are too deep, and go gate by gate.
    int blocks = seed % 4 == 0 ? 4 : 1;
    compare(RandomDesign.of(seed, blocks, /* gatedClock= */ true), Engine.GATES, seed);
  }

  @Test
  void onADesignThatNeedsManyMethods() {
    compare(RandomDesign.of(1, 60, /* gatedClock= */ false), Engine.COMPILED, 1);
  }

  private static void compare(Design design, Engine engine, long seed) {
    Simulation reference = Simulation.of(design, Engine.INTERPRETED, "clk");
    Simulation tested = Simulation.of(design, engine, "clk");
    List<String> expectedCalls = new ArrayList<>();
    List<String> calls = new ArrayList<>();
    Random random = new Random(seed);
    reference.oscillator().runAt(1_000_000);
    tested.oscillator().runAt(1_000_000);

    for (int step = 0; step < 120; step++) {
      if (step % 50 == 10) {
        int index = random.nextInt(reference.probes().size());
        listen(reference, index, expectedCalls);
        listen(tested, index, calls);
      }
      Consumer<Simulation> action = randomAction(random, reference);
      action.accept(reference);
      action.accept(tested);
      for (Probe probe : reference.probes()) {
        assertThat(tested.probe(probe.path()).value())
            .as("%s at step %s", probe, step)
            .isEqualTo(probe.value());
      }
    }
    assertThat(calls).isEqualTo(expectedCalls);
  }

  private static void listen(Simulation simulation, int index, List<String> calls) {
    Probe probe = simulation.probes().get(index);
    probe.onChange(() -> calls.add(simulation.now() + " " + probe + " " + probe.value()));
  }

  private static Consumer<Simulation> randomAction(Random random, Simulation reference) {
    int choice = random.nextInt(10);
    if (choice < 4) {
      long until = reference.now() + random.nextInt(2_500_000);
      return simulation -> simulation.runUntil(until);
    }
    if (choice < 7) {
      String name = choice < 6 ? "other" : "rst";
      long level = choice < 6 ? reference.probe(name).get() ^ 1 : random.nextInt(4) / 3;
      return simulation -> simulation.probe(name).set(level);
    }
    String name = "in" + random.nextInt(RandomDesign.DATA_INPUTS);
    BigInteger value = RandomDesign.value(random, reference.probe(name).width());
    return simulation -> simulation.probe(name).set(value);
  }
}
