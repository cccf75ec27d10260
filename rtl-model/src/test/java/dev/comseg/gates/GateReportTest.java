package dev.comseg.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.GateReport;
import dev.comseg.rtl.GateReport.Counts;
import dev.comseg.rtl.GateReport.Crossing;
import dev.comseg.rtl.GateReport.Path;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GateReportTest {
  private static GateReport report(Consumer<Scope> description) {
    return GateReport.of(Design.of("top", description));
  }

  @Test
  void anAdderIsAHalfAdderAndSevenFullAdders() {
    Counts adder =
        report(
                top ->
                    top.output("sum", top.input("a", 8).widen(9).plus(top.input("b", 8).widen(9))))
            .total();

    // The first carry takes one gate, and each of the other seven two more.
    Path carryChain = new Path(1 + 7 * 2, "top.a[1]", "top.sum[8]");
    assertThat(adder)
        .usingRecursiveComparison()
        .ignoringFields("deepest.from")
        .isEqualTo(new Counts("top", 1 + 7 * 2, 7, 1 + 7 * 2, 0, 0, 0, 0, 0, carryChain));
    assertThat(adder.deepest().from()).matches("top\\.[ab]\\[[01]]");
  }

  @Test
  void choosingOneOfSixteenBitsTakesATreeOfFifteenMultiplexers() {
    Counts tree = report(top -> top.output("y", top.input("a", 16).bit(top.input("i", 4)))).total();

    assertThat(tree.mux()).isEqualTo(15).isEqualTo(tree.gates());
    assertThat(tree.deepest().depth()).isEqualTo(4);
  }

  @Test
  void constantsAreFoldedAndEqualGatesSharedOnlyWithinABlock() {
    GateReport report =
        report(
            top -> {
              Signal a = top.input("a", 1);
              Signal b = top.input("b", 1);
              Signal one = top.wire("one", Signal.HIGH);
              top.output("x", a.and(b).and(one));
              top.output("y", b.and(a));
              top.child("inner").output("z", a.and(b).and(one));
            });

    assertThat(report.blocks()).extracting(Counts::gates).containsExactly(1, 2);
  }

  @Test
  void theDeepestPathOfTheDesignRunsThroughItsBlocks() {
    GateReport report =
        report(
            top -> {
              Signal middle = top.child("first").output("middle", top.input("a", 1).not().not());
              Scope second = top.child("second").on(Domain.rising(top.input("clk", 1)));
              second.register("kept", 1).set(middle.not());
            });

    assertThat(report.blocks())
        .extracting(Counts::deepest)
        .containsExactly(
            new Path(0, "", ""),
            new Path(2, "top.a", "top.first.middle"),
            new Path(1, "top.first.middle", "top.second.kept"));
    assertThat(report.total().deepest()).isEqualTo(new Path(3, "top.a", "top.second.kept"));
  }

  @Test
  void memoriesAreCountedInBitsAndReadInOneStep() {
    Counts counts =
        report(
                top -> {
                  Signal address = top.input("address", 2);
                  Memory ram = top.on(Domain.rising(top.input("clk", 1))).memory("ram", 4, 8);
                  ram.write(address, top.input("data", 8));
                  top.output("y", ram.read(top.rom("rom", 2, 3, 1, 2).read(address)));
                })
            .total();

    Path path = new Path(2, "top.address[0]", "top.y[0]");
    assertThat(counts).isEqualTo(new Counts("top", 0, 0, 0, 0, 0, 0, 4 * 8, 3 * 2, path));
  }

  @Test
  void theTableGivesCountsPathsAndCrossings() {
    GateReport report =
        report(
            top -> {
              Register toggle = top.on(Domain.rising(top.input("fast", 1))).register("toggle", 1);
              toggle.set(toggle.not());
              top.child("far").on(Domain.rising(top.input("slow", 1))).synchronise("seen", toggle);
            });

    assertThat(report.crossings())
        .containsExactly(
            new Crossing(
                "top.far.seen_async", "top.fast", "top.slow", "top.far", "two flip-flops"));
    assertThat(report.table())
        .isEqualTo(
            """
            Block  AND  OR  XOR  NOT  MUX  Gates  Flip-flops  RAM bits  ROM bits  Depth
            top      0   0    0    1    0      1           1         0         0      1
            far      0   0    0    0    0      0           2         0         0      0
            Total    0   0    0    1    0      1           3         0         0      1

            Deepest path in  Depth  From    To
            top                  1  toggle  toggle
            All blocks           1  toggle  toggle

            Clock-domain crossings
              Safeguard: two flip-flops
                far.seen_async  fast -> slow
            """);
  }

  @ParameterizedTest
  @EnumSource
  void theBlocksOfAChipAddUpToItsTotal(ChipDesign chip) {
    GateReport report = GateReport.of(chip.design(CharacterRom.builtIn()));

    assertThat(report.blocks().stream().mapToInt(Counts::gates).sum())
        .isEqualTo(report.total().gates());
    assertThat(report.blocks().stream().mapToInt(Counts::flipFlops).sum())
        .isPositive()
        .isEqualTo(report.total().flipFlops());
    assertThat(report.blocks())
        .allMatch(block -> block.deepest().depth() <= report.total().deepest().depth());
  }
}
