package dev.comseg.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.netlist.Internals;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ClockPathsTest {

  private static List<ClockPaths> paths(Consumer<Scope> description) {
    return ClockPaths.of(Internals.netlistOf(Design.of("top", description)));
  }

  @Test
  void aCounterOfFourBitsNeedsAFlipFlopAndThreeGates() {
    ClockPaths clock =
        paths(
                top -> {
                  Register count = top.on(Domain.rising(top.input("clk", 1))).register("count", 4);
                  count.set(count.plus(1));
                })
            .get(0);

    assertThat(clock.sameEdge().to()).isEqualTo("top.count[3]");
    assertThat(clock.shortestPeriod()).isEqualTo(4);
  }

  @Test
  void aPathToTheOppositeEdgeHasHalfAPeriodEvenThroughAnInvertedClock() {
    ClockPaths clock =
        paths(
                top -> {
                  Signal clk = top.input("clk", 1);
                  Register early = top.on(Domain.rising(clk)).register("early", 1);
                  early.set(early.not().not().not());
                  Scope inverted = top.on(Domain.rising(top.wire("clk_n", clk.not())));
                  inverted.register("late", 1).set(early.not().not());
                })
            .get(0);

    assertThat(clock.otherEdge()).isEqualTo(new DeepestPath(3, "top.early", "top.late"));
    assertThat(clock.shortestPeriod()).isEqualTo(6);
  }

  @Test
  void pathsFromPinsAndOtherClocksAreNotTimed() {
    List<ClockPaths> clocks =
        paths(
            top -> {
              Register first = top.on(Domain.rising(top.input("a", 1))).register("first", 8);
              first.set(top.input("data", 8).plus(1));
              Scope far = top.on(Domain.rising(top.input("b", 1)));
              far.register("second", 8).set(far.crossing("in", first, "steady").plus(1));
            });

    assertThat(clocks).extracting(ClockPaths::shortestPeriod).containsExactly(0, 0);
  }

  @Test
  void aMemoryStartsAPathLikeAFlipFlop() {
    ClockPaths clock =
        paths(
                top -> {
                  Signal address = top.input("address", 2);
                  Memory ram = top.on(Domain.rising(top.input("clk", 1))).memory("ram", 4, 1);
                  ram.write(address, ram.read(address).not());
                })
            .get(0);

    assertThat(clock.sameEdge()).isEqualTo(new DeepestPath(2, "top.ram", "top.ram"));
  }
}
