package dev.comseg.gates;

import static dev.comseg.gates.BlockProof.Verdict.PROVED;
import static dev.comseg.gates.BlockProof.Verdict.REFUTED;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.comseg.chips.ChipDesign;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.GateReport;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.testing.Outside;
import dev.comseg.testing.Slow;
import dev.comseg.verilog.VerilogDesign;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GateVerilogTest {
  /**
   * The only blocks that are not proved: the character ROMs. Yosys takes longer over their tens of
   * thousands of bits than over all other blocks, and all they have besides is an output register.
   */
  private static final List<String> LEFT_OUT =
      List.of(
          "rs0012.scan.painter.cgrom",
          "ws0010.scan.painter.cgrom",
          "rw1067.scan.painter.cgrom",
          "hd44780.scan.painter.cgrom",
          "st7066u.scan.painter.cgrom");

  @TempDir Path folder;

  private static Design design(ChipDesign chip) {
    return chip.design(CharacterRom.builtIn());
  }

  /** One test for each block, named after it and after any that have the very same Verilog. */
  @TestFactory
  @Slow
  Stream<DynamicTest> yosysProvesEveryOtherBlockOfEveryChipEquivalentToItsRtl() {
    Map<String, BlockProof> proofs = new LinkedHashMap<>();
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    for (ChipDesign chip : ChipDesign.values()) {
      Netlist netlist = Internals.netlistOf(design(chip));
      List<BlockProof> ofChip = BlockProof.of(netlist);
      for (int i = 0; i < ofChip.size(); i++) {
        String block = netlist.scopes().get(i);
        String text = (ofChip.get(i).rtl() + ofChip.get(i).gates()).replace(chip.id(), "");
        if (!LEFT_OUT.contains(block)) {
          proofs.putIfAbsent(text, ofChip.get(i));
          blocks.computeIfAbsent(text, key -> new ArrayList<>()).add(block);
        }
      }
    }
    Outside.needs("yosys");
    Map<String, BlockProof.Verdict> verdicts =
        proofs.keySet().parallelStream()
            .collect(toMap(text -> text, text -> proofs.get(text).run(folder)));
    return proofs.keySet().stream()
        .map(
            text -> {
              String name = String.join(", ", blocks.get(text));
              return dynamicTest(
                  name, () -> assertThat(verdicts.get(text)).as(name).isEqualTo(PROVED));
            });
  }

  @Test
  void theBlocksLeftOutHoldARomAndItsOutputRegister() {
    assertThat(
            Stream.of(ChipDesign.values())
                .flatMap(chip -> GateReport.of(design(chip)).blocks().stream())
                .filter(block -> LEFT_OUT.contains(block.block())))
        .hasSameSizeAs(LEFT_OUT)
        .allMatch(block -> block.gates() == 5 && block.flipFlops() == 5 && block.ramBits() == 0);
  }

  @ParameterizedTest
  @EnumSource
  void theFilesHoldTheGatesAndFlipFlopsThatTheReportCounts(ChipDesign chip) {
    Design design = design(chip);
    GateReport.Counts total = GateReport.of(design).total();
    String all =
        String.join("", VerilogDesign.ofGates(Internals.netlistOf(design)).files().values());

    assertThat(Stream.of("and \\(", "or \\(", "xor \\(", "not \\(", "\\w+_mux _", "\\w+_dff [#_]"))
        .map(cell -> (int) Pattern.compile("  " + cell).matcher(all).results().count())
        .containsExactly(
            total.and(), total.or(), total.xor(), total.not(), total.mux(), total.flipFlops());
  }

  /** Has the operators that the chips lack, a memory, a register with no reset, and a block. */
  private static BlockProof sampler() {
    Design design =
        Design.of(
            "top",
            top -> {
              Signal a = top.input("a", 5);
              Signal b = top.input("b", 5);
              Domain rising = Domain.rising(top.input("clk", 1));
              Scope scope = top.on(rising.resetBy(top.input("rst", 1)));
              Register total = scope.register("total", 5, 1);
              scope.when(a.below(b), () -> total.set(total.plus(a.times(b))));
              top.on(rising).register("unreset", 1, 1).set(a.bit(b));
              Memory ram = scope.memory("ram", 3, 5);
              ram.write(a.bits(1, 0), a.minus(b).shiftLeft(total));
              Scope inner = top.child("inner");
              Signal echo = inner.output("echo", inner.input("given", 5));
              inner.connect("given", total.shiftRight(b));
              top.output("y", ram.read(b.bits(1, 0)).xor(echo));
            });
    return BlockProof.of(Internals.netlistOf(design)).get(0);
  }

  @Test
  void yosysProvesEveryOperator() {
    assertThat(sampler().run(folder)).isEqualTo(PROVED);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "the AND gates       | ; +and \\(              | ; or (",
        "a clock edge        | posedge clk or          | negedge clk or",
        "a reset's wire      | \\.reset\\(rst\\w*\\)   | .reset(a[0])",
        "a reset value       | #\\(1'b1\\)(?= _total)  | #(1'b0)",
        "a power-on value    | #\\(1'b1\\)(?= _unreset)| #(1'b0)",
        "a memory's contents | = 5'd0;                 | = 5'd1;",
        "an inner connection | \\.given\\(             | .given(~",
      })
  void yosysRefutesAnAlteration(String what, String pattern, String altered) {
    BlockProof proof = sampler().withGates(text -> text.replaceAll(pattern, altered));

    assertThat(proof.run(folder)).as(what).isEqualTo(REFUTED);
  }

  @Test
  void yosysRefutesAnAlteredGateInAChip() {
    BlockProof decoder =
        BlockProof.of(Internals.netlistOf(design(ChipDesign.RS0012))).stream()
            .filter(proof -> proof.module().equals("rs0012_decoder"))
            .findFirst()
            .orElseThrow();

    assertThat(decoder.withGates(text -> text.replaceFirst("  and \\(", "  or (")).run(folder))
        .isEqualTo(REFUTED);
  }
}
