package dev.comseg.sim.skip;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.Engine;
import dev.comseg.sim.RandomDesign;
import dev.comseg.sim.Simulation;
import dev.comseg.sim.Subscription;
import dev.comseg.sim.compiler.CompiledMachine;
import dev.comseg.sim.kernel.Kernel;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A jump leaves what the cycles would have left, on designs that are no display controllers. */
class FastForwardTest {
  private static final long MICROSECOND = 1_000_000;
  private static final long SECOND = 1_000_000 * MICROSECOND;
  private static final int SEEDS = Integer.getInteger("seeds", 40);

  /** Rising edges come at 0.5 us, 1.5 us and so on. */
  private static Simulation start(Engine engine, Consumer<Scope> description) {
    Design design =
        Design.of("top", top -> description.accept(top.on(Domain.rising(top.input("clk", 1)))));
    Simulation simulation = Simulation.of(design, engine, "clk");
    simulation.oscillator().runAt(1_000_000);
    return simulation;
  }

  /** A count of all clocks, and a lamp that turns every 250,000 clocks. */
  private static void clockAndLamp(Scope top) {
    Register cycles = top.register("cycles", 64, 3);
    cycles.set(cycles.plus(1));
    Register left = top.register("left", 18, 249_999);
    Register lamp = top.register("lamp", 1);
    left.set(left.is(0).select(Signal.constant(249_999, 18), left.minus(1)));
    top.when(left.is(0), () -> lamp.set(lamp.not()));
  }

  @ParameterizedTest
  @EnumSource
  void countersAreCarriedForwardByArithmetic(Engine engine) {
    Simulation simulation = start(engine, FastForwardTest::clockAndLamp);

    simulation.runUntil(5000 * SECOND + 250_007 * MICROSECOND);

    assertThat(simulation.probe("cycles").get()).isEqualTo(3 + 5_000_250_007L);
    assertThat(simulation.probe("left").get()).isEqualTo(249_999 - 7);
    assertThat(simulation.probe("lamp").get()).isEqualTo(1);
    assertThat(simulation.skippedCycles()).isGreaterThan(5_000_000_000L);
  }

  @Test
  void aListenerForbidsTheJumpOnlyAcrossItsOwnChanges() {
    Simulation simulation = start(Engine.COMPILED, FastForwardTest::clockAndLamp);
    List<Long> times = new ArrayList<>();
    simulation.probe("lamp").onChange(() -> times.add(simulation.now()));

    simulation.runUntil(10 * SECOND);

    assertThat(times).hasSize(40);
    for (int i = 0; i < times.size(); i++) {
      assertThat(times.get(i)).isEqualTo((i + 1) * SECOND / 4 - MICROSECOND / 2);
    }
    assertThat(simulation.skippedCycles()).isGreaterThan(8_000_000);
  }

  @Test
  void itIsForbiddenWhileAnyoneAsksForEveryCycle() {
    Simulation simulation = start(Engine.COMPILED, FastForwardTest::clockAndLamp);

    Subscription first = simulation.everyCycle();
    Subscription second = simulation.everyCycle();
    first.close();
    first.close();
    simulation.runUntil(2 * SECOND);
    assertThat(simulation.skippedCycles()).isZero();
    second.close();
    simulation.runUntil(4 * SECOND);

    assertThat(simulation.skippedCycles()).isGreaterThan(1_000_000);
  }

  @Test
  void aMemoryThatIsBeingWrittenForbidsIt() {
    Simulation simulation =
        start(
            Engine.COMPILED,
            top -> {
              Memory memory = top.memory("memory", 2, 32);
              Register address = top.register("address", 1);
              address.set(address.not());
              memory.write(address, memory.read(address).plus(1));
              top.output("word", memory.read(address));
            });

    simulation.runUntil(4 * SECOND);

    assertThat(simulation.probe("word").get()).isEqualTo(2_000_000);
  }

  @Test
  void randomDesignsEndInTheSameStateAndTellTheirListenersTheSame() {
    int mostlySkipped = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Netlist netlist = Internals.netlistOf(RandomTimers.of(seed));
      Run plain = new Run(netlist, seed);
      plain.kernel.forbidJumps();
      Run fast = new Run(netlist, seed);

      assertThat(fast.play()).as("seed %s", seed).isEqualTo(plain.play());
      mostlySkipped += 4 * fast.kernel.skippedCycles() > fast.kernel.edges().done() ? 1 : 0;
    }
    assertThat(mostlySkipped).isGreaterThan(SEEDS / 3);
  }

  @Test
  void aNarrowedNetlistActsAsTheWholeOneUntilAnInputChanges() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Netlist netlist =
          Internals.netlistOf(
              seed % 2 == 0
                  ? RandomTimers.of(seed)
                  : RandomDesign.of(seed, 2, /* gatedClock= */ true));
      Net clock = netlist.nets().get(0);
      WordLayout layout = new WordLayout(netlist);
      Machine plain = CompiledMachine.of(netlist, clock, new BitSet());
      Machine whole = CompiledMachine.of(netlist, clock, new BitSet());
      Random random = new Random(seed);
      for (int span = 0; span < 3; span++) {
        int input = layout.firstWord(netlist.nets().get(1 + random.nextInt(3)));
        long level = random.nextInt(2);
        int edges = 1 + random.nextInt(20);
        for (Machine machine : List.of(plain, whole)) {
          machine.put(input, level);
          machine.settle();
          machine.toggleClock(edges);
        }
        Machine narrowed =
            whole.narrowed(
                all -> Narrowing.of(all, clock, net -> layout.read(whole, net)),
                /* mayCompile= */ true);
        plain.toggleClock(9_001);
        narrowed.toggleClock(9_001);
        whole.resume(narrowed);

        for (int word = 0; word < layout.size(); word++) {
          assertThat(List.of(narrowed.get(word), whole.get(word)))
              .as("%s of seed %s", layout.netOf(word), seed)
              .containsOnly(plain.get(word));
        }
      }
    }
  }

  @Test
  void aListenerMaySetAnInputAfterALongQuietSpan() {
    Simulation simulation =
        start(
            Engine.COMPILED,
            top -> {
              clockAndLamp(top);
              Register gated = top.register("gated", 32);
              top.when(top.input("enable", 1), () -> gated.set(gated.plus(1)));
            });
    simulation.everyCycle();
    List<Long> counts = new ArrayList<>();
    simulation
        .probe("lamp")
        .onChange(
            () -> {
              if (simulation.now() > 19_900_000 * MICROSECOND) {
                simulation.probe("enable").set(1);
              }
              counts.add(simulation.probe("gated").get());
            });

    simulation.runUntil(20 * SECOND + 250_000 * MICROSECOND);

    assertThat(counts).hasSize(81).endsWith(0L, 0L, 250_000L);
  }

  /** Random inputs and waits, on a kernel that tries to jump sooner than pays. */
  private static final class Run {
    /** More than two of the longest frames. */
    private static final long MEMORY = 200;

    final Kernel kernel;
    private final Random random;
    private final List<String> log = new ArrayList<>();
    private long lastChange;

    Run(Netlist netlist, long seed) {
      Net clock = netlist.nets().get(0);
      kernel =
          new Kernel(
              netlist,
              new WordLayout(netlist),
              clock,
              words -> CompiledMachine.of(netlist, clock, words),
              1 << 8);
      random = new Random(seed);
      kernel.edges().runAt(1_200_000, 1, 0);
    }

    List<String> play() {
      if (random.nextInt(4) > 0) {
        kernel.listen(net("pins"), this::hearPins, () -> MEMORY);
      }
      if (random.nextInt(3) == 0) {
        Net heard = net(List.of("phase", "pulse", "shown").get(random.nextInt(3)));
        kernel.listen(heard, () -> log.add(kernel.now() + " " + lastChange), null);
      }
      for (int step = 0; step < 4; step++) {
        set("mode", random.nextInt(4));
        set("limit", 1000 + random.nextInt(3000));
        set("rst", random.nextInt(8) / 7);
        kernel.runUntil(kernel.now() + random.nextLong(SECOND / 10));
        for (int word = 0; word < kernel.layout().size(); word++) {
          log.add(kernel.layout().netOf(word) + " " + kernel.get(word));
        }
        log.add(kernel.edges().next() + " " + lastChange);
      }
      return log;
    }

    private void hearPins() {
      lastChange = kernel.now();
    }

    private void set(String input, long value) {
      kernel.put(kernel.layout().firstWord(net(input)), value);
      kernel.settle();
    }

    private Net net(String name) {
      return kernel.netlist().nets().stream()
          .filter(net -> net.name().equals(name))
          .findFirst()
          .orElseThrow();
    }
  }
}
