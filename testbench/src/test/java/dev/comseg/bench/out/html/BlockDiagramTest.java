package dev.comseg.bench.out.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.comseg.bench.out.html.BlockDiagram.Block;
import dev.comseg.bench.out.html.BlockDiagram.Diagram;
import dev.comseg.netlist.Internals;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlockDiagramTest {
  private final List<Diagram> diagrams =
      BlockDiagram.of(Internals.netlistOf(Design.of("top", BlockDiagramTest::pipeline)));

  private static void pipeline(Scope top) {
    Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
    Signal in = top.input("data", 4);
    Register first = clocked.child("front").register("first", 4);
    Register second = clocked.child("back").child("deep").register("second", 4);
    first.set(in.xor(second));
    second.set(top.wire("glue", first.not()));
    top.output("result", second);
  }

  @Test
  void signalsAreFollowedThroughGlueAndClocksAreNotDrawn() {
    assertThat(diagrams.get(0).links())
        .extracting(link -> link.from() + " > " + link.to() + " " + link.signals())
        .containsExactlyInAnyOrder(
            "(inputs) > front [data]",
            "front > back [first]",
            "back > front [second]",
            "back > (outputs) [second]");
  }

  @Test
  void aBlockCountsWhatLiesBelowItAndHasADiagramOfItsOwn() {
    assertThat(diagrams).extracting(Diagram::scope).containsExactly("top", "top.back");
    assertThat(diagrams.get(0).blocks())
        .extracting(Block::name, Block::flipFlops)
        .containsExactly(
            tuple("(inputs)", 0), tuple("front", 4), tuple("back", 4), tuple("(outputs)", 0));
  }
}
