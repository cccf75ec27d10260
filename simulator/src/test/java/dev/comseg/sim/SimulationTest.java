package dev.comseg.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What clocked hardware does, worked out by hand, on each engine. */
class SimulationTest {
  private static final long MICROSECOND = 1_000_000;
  private static final long SECOND = 1_000_000 * MICROSECOND;

  /** Rising edges come at 0.5 us, 1.5 us and so on. */
  private static Simulation start(Engine engine, Consumer<Scope> description) {
    Design design =
        Design.of(
            "top",
            top ->
                description.accept(
                    top.on(Domain.rising(top.input("clk", 1)).resetBy(top.input("rst", 1)))));
    Simulation simulation = Simulation.of(design, engine, "clk");
    simulation.oscillator().runAt(1_000_000);
    return simulation;
  }

  private static void counter(Scope top) {
    Register count = top.register("count", 40, 3);
    count.set(count.plus(1));
  }

  @ParameterizedTest
  @EnumSource
  void registersSwapBecauseBothSeeTheOldValues(Engine engine) {
    Simulation simulation =
        start(
            engine,
            top -> {
              Register a = top.register("a", 4, 1);
              Register b = top.register("b", 4, 2);
              a.set(b);
              b.set(a);
            });

    simulation.runUntil(MICROSECOND);

    assertThat(List.of(simulation.probe("a").get(), simulation.probe("b").get()))
        .containsExactly(2L, 1L);
  }

  @ParameterizedTest
  @EnumSource
  void resetActsWithoutAClockAndHoldsTheRegister(Engine engine) {
    Simulation simulation = start(engine, SimulationTest::counter);
    Probe count = simulation.probe("top.count");
    simulation.runUntil(5 * MICROSECOND);
    assertThat(count.get()).isEqualTo(8);

    simulation.probe("rst").set(1);
    assertThat(count.get()).isEqualTo(3);
    simulation.runUntil(9 * MICROSECOND);
    simulation.probe("rst").set(0);
    simulation.runUntil(11 * MICROSECOND);

    assertThat(count.get()).isEqualTo(5);
  }

  @ParameterizedTest
  @EnumSource
  void rippleCounterSettlesWithinOneEdge(Engine engine) {
    Simulation simulation =
        start(
            engine,
            top -> {
              Signal clock = top.signal("clk");
              List<Signal> bits = new ArrayList<>();
              for (int i = 0; i < 4; i++) {
                Register bit = top.on(Domain.falling(clock)).register("bit" + i, 1);
                bit.set(bit.not());
                bits.add(bit);
                clock = bit;
              }
              top.output(
                  "count", Signal.concat(bits.get(3), bits.get(2), bits.get(1), bits.get(0)));
            });
    List<Long> seen = new ArrayList<>();
    simulation.probe("count").onChange(() -> seen.add(simulation.probe("count").get()));

    simulation.runUntil(9 * MICROSECOND);

    assertThat(seen).containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L);
  }

  @ParameterizedTest
  @EnumSource
  void carryCrossesWords(Engine engine) {
    Simulation simulation = start(engine, top -> top.output("sum", top.input("a", 130).plus(1)));

    simulation.probe("a").set(BigInteger.TWO.pow(128).subtract(BigInteger.ONE));

    assertThat(simulation.probe("sum").value()).isEqualTo(BigInteger.TWO.pow(128));
  }

  @ParameterizedTest
  @EnumSource
  void signedOperatorsReadTheTopBitAsNegative(Engine engine) {
    Simulation simulation =
        start(
            engine,
            top -> {
              Signal a = top.input("a", 4);
              top.output("wide", a.widenSigned(8));
              top.output("less", a.belowSigned(top.input("b", 4)));
            });
    for (int a = -8; a < 8; a++) {
      simulation.probe("a").set(a & 15);
      assertThat(simulation.probe("wide").get()).isEqualTo(a & 255);
      for (int b = -8; b < 8; b++) {
        simulation.probe("b").set(b & 15);
        assertThat(simulation.probe("less").isHigh()).isEqualTo(a < b);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void memoryDropsWritesPastItsDepth(Engine engine) {
    Simulation simulation =
        start(
            engine,
            top -> {
              Memory memory = top.memory("memory", 3, 8);
              Signal address = top.input("address", 2);
              memory.write(address, Signal.constant(42, 8));
              top.output("word", memory.read(address));
            });
    List<Long> words = new ArrayList<>();
    for (int address = 2; address <= 3; address++) {
      simulation.probe("address").set(address);
      simulation.runUntil(address * MICROSECOND);
      words.add(simulation.probe("word").get());
    }

    assertThat(words).containsExactly(42L, 0L);
  }

  @ParameterizedTest
  @EnumSource
  void presetMakesNoEdge(Engine engine) {
    Simulation simulation =
        start(engine, top -> counter(top.on(Domain.rising(top.input("strobe", 1)))));

    simulation.probe("strobe").preset(1);

    assertThat(simulation.probe("count").get()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource
  void registersThatClockEachOtherForEverAreReported(Engine engine) {
    Simulation simulation =
        start(
            engine,
            top -> {
              var ring = top.wire("ring", 1);
              Register a = top.on(Domain.rising(ring)).register("a", 1);
              Register b = top.on(Domain.falling(ring)).register("b", 1);
              a.set(a.not());
              b.set(b.not());
              ring.drive(a.xor(b).xor(top.input("kick", 1)));
            });

    assertThatThrownBy(() -> simulation.probe("kick").set(1)).hasMessageContaining("never settles");
  }

  @Test
  void oscillatorNeverDrifts() {
    Simulation simulation = start(Engine.COMPILED, SimulationTest::counter);
    simulation.oscillator().runAt(1_200_000);

    simulation.runUntil(100 * SECOND - 1);

    assertThat(simulation.oscillator().nextEdge()).isEqualTo(100 * SECOND);
    assertThat(simulation.probe("count").get()).isEqualTo(3 + 120_000_000);
  }

  @Test
  void listenerCanStopTheClockAndPause() {
    Simulation simulation = start(Engine.COMPILED, SimulationTest::counter);
    simulation
        .probe("count")
        .onChange(
            () -> {
              simulation.oscillator().stop();
              simulation.pause();
            });

    simulation.runUntil(SECOND);
    assertThat(simulation.now()).isEqualTo(MICROSECOND / 2);
    simulation.runUntil(SECOND);

    assertThat(simulation.oscillator().cycles()).isEqualTo(1);
  }

  @Test
  void onlyInputsCanBeSetAndOnlyToWhatFits() {
    Simulation simulation = start(Engine.COMPILED, SimulationTest::counter);

    assertThatThrownBy(() -> simulation.probe("count").set(1)).hasMessageContaining("not an input");
    assertThatThrownBy(() -> simulation.probe("rst").set(2)).hasMessageContaining("does not fit");
    assertThatThrownBy(() -> simulation.probe("nothing")).hasMessageContaining("no signal nothing");
  }
}
