package dev.comseg.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.chips.ChipDesign;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;
import dev.comseg.sim.kernel.Kernel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DelaySimulationTest {
  private static final long DELAY = 1000;

  private static DelaySimulation start(Consumer<Scope> description) {
    return DelaySimulation.of(Design.of("top", description), DELAY);
  }

  /** Lists the values of a trace from now on, each as {@code value@delays}. */
  private static List<String> history(DelaySimulation gates, String name) {
    List<String> history = new ArrayList<>();
    long start = gates.now();
    gates.onChange(
        (time, trace, value) -> {
          if (trace.path().equals("top." + name)) {
            history.add(value + "@" + (time - start) / DELAY);
          }
        });
    return history;
  }

  private static void change(DelaySimulation gates, String input, long value) {
    gates.set(input, value);
    gates.runUntil(gates.now() + 100 * DELAY);
  }

  /** y = a·s + b·¬s, with or without the consensus term a·b. */
  private static DelaySimulation selectorWithAllInputsHigh(boolean consensus) {
    DelaySimulation gates =
        start(
            top -> {
              Signal a = top.input("a", 1);
              Signal b = top.input("b", 1);
              Signal s = top.input("s", 1);
              Signal first = consensus ? a.and(s).or(a.and(b)) : a.and(s);
              top.output("y", first.or(b.and(s.not())));
            });
    List.of("s", "a", "b").forEach(input -> change(gates, input, 1));
    return gates;
  }

  @Test
  void aStaticHazardDropsTheOutputForTheDelayOfTheInverter() {
    DelaySimulation gates = selectorWithAllInputsHigh(/* consensus= */ false);
    List<String> y = history(gates, "y");
    List<String> inverter = history(gates, "_not1");

    change(gates, "s", 0);

    assertThat(y).containsExactly("1@0", "0@2", "1@3");
    assertThat(inverter).containsExactly("0@0", "1@1");
    assertThat(gates.glitches()).isEqualTo(1);
    assertThat(gates.settlingTime()).isEqualTo(3 * DELAY);
  }

  @Test
  void theConsensusTermCuresTheHazard() {
    DelaySimulation gates = selectorWithAllInputsHigh(/* consensus= */ true);
    List<String> y = history(gates, "y");

    change(gates, "s", 0);

    assertThat(y).containsExactly("1@0");
    assertThat(gates.glitches()).isZero();
  }

  @Test
  void aRippleCounterPassesThroughSixFourAndZeroFromSevenToEight() {
    DelaySimulation gates =
        start(
            top -> {
              Signal clock = top.input("clk", 1);
              Signal count = null;
              for (int i = 0; i < 4; i++) {
                Register bit = top.on(Domain.falling(clock)).register("q" + i, 1, i < 3 ? 1 : 0);
                bit.set(bit.not());
                count = count == null ? bit : Signal.concat(bit, count);
                clock = bit;
              }
              top.output("count", count);
            });
    change(gates, "clk", 1);
    List<String> count = history(gates, "count");

    change(gates, "clk", 0);

    assertThat(count).containsExactly("7@0", "6@1", "4@2", "0@3", "8@4");
  }

  @Test
  void aCarryTakesTwoGatesForEachBitOfAnAdder() {
    DelaySimulation gates =
        start(
            top -> top.output("sum", top.input("a", 4).widen(5).plus(top.input("b", 4).widen(5))));
    change(gates, "a", 15);
    List<String> sum = history(gates, "sum");

    gates.set("b", 1);
    gates.settle();

    assertThat(sum).containsExactly("15@0", "14@1", "12@2", "8@4", "0@6", "16@7");
    assertThat(gates.settlingTime()).isEqualTo(7 * DELAY);
  }

  @Test
  void aPulseShorterThanTheDelayGetsThrough() {
    DelaySimulation gates = start(top -> top.output("y", top.input("a", 1).not()));
    gates.set("a", 1);
    gates.runUntil(10);
    gates.set("a", 0);

    gates.runUntil(DELAY + 9);
    assertThat(gates.value("y")).isZero();
    gates.runUntil(DELAY + 10);
    assertThat(gates.value("y")).isOne();
  }

  @Test
  void inputsThatChangeTogetherMakeNoPulse() {
    DelaySimulation gates = start(top -> top.output("y", top.input("a", 1).xor(top.input("b", 1))));
    List<String> y = history(gates, "y");

    gates.set("a", 1);
    change(gates, "b", 1);

    assertThat(y).containsExactly("0@0");
  }

  @Test
  void aFlipFlopMissesDataThatIsStillOnItsWay() {
    DelaySimulation gates =
        start(
            top ->
                top.on(Domain.rising(top.input("clk", 1)))
                    .register("q", 1)
                    .set(top.input("d", 1).not().not()));
    gates.set("d", 1);
    gates.runUntil(2 * DELAY - 1);

    change(gates, "clk", 1);
    assertThat(gates.value("q")).isZero();
    change(gates, "clk", 0);
    change(gates, "clk", 1);
    assertThat(gates.value("q")).isOne();
  }

  @Test
  void aRingOfFlipFlopsThatNeverRestsIsReported() {
    DelaySimulation gates =
        start(
            top -> {
              Wire clock = top.wire("clock", 1);
              Register rises = top.on(Domain.rising(clock)).register("rises", 1);
              Register falls = top.on(Domain.falling(clock)).register("falls", 1);
              rises.set(rises.not());
              falls.set(falls.not());
              clock.drive(rises.xor(falls).xor(top.input("go", 1)));
            });
    gates.set("go", 1);

    assertThatThrownBy(gates::settle).hasMessageContaining("never settles");
  }

  @ParameterizedTest
  @EnumSource
  void everyBlockOfAChipSettlesToWhatTheRtlHolds(ChipDesign chip) {
    PinWiggler pins = new PinWiggler(chip, Engine.COMPILED, 2);
    Simulation rtl = pins.simulation;
    Map<String, DelaySimulation> blocks = new LinkedHashMap<>();
    Kernel.of(rtl)
        .netlist()
        .scopes()
        .forEach(b -> blocks.put(b, DelaySimulation.following(rtl, b, DELAY)));

    for (int step = 0; step < 1500; step++) {
      pins.step();
    }

    blocks.forEach(
        (block, gates) -> {
          gates.settle();
          assertThat(gates.traces())
              .filteredOn(trace -> !trace.isGate())
              .allSatisfy(
                  trace ->
                      assertThat(gates.value(trace.path()))
                          .as("%s in %s", trace.path(), block)
                          .isEqualTo(rtl.probe(trace.path()).value()));
        });
  }

  private static Simulation counterAndMemory() {
    Design design =
        Design.of(
            "top",
            top -> {
              Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
              Register count = clocked.child("counter").register("count", 8);
              count.set(count.plus(1));
              Memory ram = clocked.child("store").memory("ram", 256, 8);
              ram.write(count, count);
              top.child("reader").output("word", ram.read(count));
            });
    Simulation simulation = Simulation.of(design, Engine.COMPILED, "clk");
    simulation.oscillator().runAt(1_000_000);
    return simulation;
  }

  @Test
  void aBlockCanJoinInTheMiddleOfARun() {
    Simulation rtl = counterAndMemory();
    rtl.runUntil(100_000_000);
    DelaySimulation gates = DelaySimulation.following(rtl, "counter", DELAY);

    rtl.runUntil(130_000_000);
    gates.settle();

    assertThat(gates.value("counter.count")).isEqualTo(130);
  }

  @Test
  void aBlockReadsWhatWasWrittenToAMemoryOutsideIt() {
    Simulation rtl = counterAndMemory();
    DelaySimulation gates = DelaySimulation.following(rtl, "reader", DELAY);

    rtl.runUntil((256 + 42) * 1_000_000L);
    gates.settle();

    assertThat(gates.value("reader.word")).isEqualTo(42);
  }

  @Test
  void aBlockWithAMemoryCannotJoinLate() {
    Simulation rtl = counterAndMemory();

    rtl.runUntil(1);
    assertThatThrownBy(() -> DelaySimulation.following(rtl, "top", DELAY))
        .hasMessageContaining("follow it from time 0");
  }

  @Test
  void badCallsNameTheirCause() {
    DelaySimulation gates = start(top -> top.output("y", top.input("a", 2)));

    assertThatThrownBy(() -> gates.set("a", 4)).hasMessage("4 does not fit the 2 bits of top.a");
    assertThatThrownBy(() -> gates.set("y", 1)).hasMessageContaining("y is not an input");
    assertThatThrownBy(() -> gates.value("z")).hasMessageContaining("no signal z");
    assertThatThrownBy(() -> DelaySimulation.following(counterAndMemory(), "top", 0))
        .hasMessageContaining("between 1 ps and 1 ms");
    assertThatThrownBy(() -> DelaySimulation.following(counterAndMemory(), "adder", DELAY))
        .hasMessageContaining("no block adder. Choose one of: top, top.counter");
  }
}
