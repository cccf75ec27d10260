package dev.comseg.bench.mutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutantTest {
  private static final Design FLAG = Design.of("top", MutantTest::flag);

  /** A clock edge with a = 1 sets q for ever, and y shows q while a = 0. */
  private static void flag(Scope scope) {
    Signal a = scope.input("a", 1);
    Scope inner = scope.child("inner").on(Domain.rising(scope.input("clk", 1)));
    Register q = inner.register("q", 1);
    inner.when(a, () -> q.set(1));
    scope.output("y", q.and(a.not()));
  }

  /** Returns an output at power-on and after each of five steps. */
  private static String behaviour(Design design, String output) {
    Simulation simulation = Simulation.of(design, Engine.COMPILED);
    StringBuilder seen = new StringBuilder().append(simulation.probe(output).get());
    for (String step : List.of("clk1", "clk0", "a1", "clk1", "a0")) {
      int last = step.length() - 1;
      simulation.probe(step.substring(0, last)).set(step.charAt(last) - '0');
      seen.append(simulation.probe(output).get());
    }
    return seen.toString();
  }

  @Test
  void eachFaultDoesWhatItsDescriptionSaysAndLeavesTheOriginalAlone() {
    Map<String, String> behaviours =
        Mutant.allOf(FLAG, 1).stream()
            .collect(Collectors.toMap(Mutant::toString, m -> behaviour(m.applyTo(FLAG), "y")));

    assertThat(behaviour(FLAG, "y")).isEqualTo("000001");
    assertThat(behaviours)
        .isEqualTo(
            Map.of(
                "#0 inner.q: the reset value becomes 1 instead of 0", "111001",
                "#1 y: NOT is left out in ~a", "000010",
                "#2 y: AND becomes OR in (q & ~a)", "111011",
                "#3 inner.q: the condition a is inverted", "011001",
                "#4 inner.q: the next value becomes 0 instead of 1", "000000"));
  }

  @Test
  void aFaultGoesIntoOneChipOfABoard() {
    Design board =
        Design.of(
            "board",
            top -> {
              Signal a = top.input("a", 1);
              Signal clk = top.input("clk", 1);
              for (String name : List.of("left", "right")) {
                Scope chip = top.child(name);
                flag(chip);
                chip.connect("a", a.not().not());
                chip.connect("clk", clk);
              }
            });

    for (Mutant mutant : Mutant.allOf(FLAG, 1)) {
      Design faulty = mutant.applyTo(board, "right");
      assertThat(behaviour(faulty, "left.y")).isEqualTo(behaviour(FLAG, "y"));
      assertThat(behaviour(faulty, "right.y")).isEqualTo(behaviour(mutant.applyTo(FLAG), "y"));
    }
  }

  @Test
  void aFaultOfAnotherDesignIsRefused() {
    Design other = ChipDesign.RW1060.design(CharacterRom.builtIn());

    assertThatThrownBy(() -> Mutant.allOf(FLAG, 1).get(0).applyTo(other))
        .hasMessageContaining("not the design that this fault was listed for");
  }

  @ParameterizedTest
  @EnumSource
  void theSeedFixesTheSampleAndItsMutantsCompile(ChipDesign chip) {
    Design design = chip.design(CharacterRom.builtIn());
    List<Mutant> all = Mutant.allOf(design, 1);

    assertThat(all).isEqualTo(Mutant.allOf(chip.design(CharacterRom.builtIn()), 1));
    assertThat(all.stream().map(Mutant::site).toList())
        .isNotEqualTo(Mutant.allOf(design, 2).stream().map(Mutant::site).toList());
    for (Mutant mutant : all.subList(0, 3)) {
      Design faulty = mutant.applyTo(design);
      assertThat(Simulation.of(faulty, Engine.COMPILED).probe("seg").value())
          .isEqualTo(Simulation.of(faulty, Engine.INTERPRETED).probe("seg").value());
    }
  }
}
