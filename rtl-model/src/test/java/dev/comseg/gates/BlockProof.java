package dev.comseg.gates;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.testing.Outside;
import dev.comseg.verilog.Identifiers;
import dev.comseg.verilog.VerilogDesign;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Asks Yosys whether the two exported modules of one block are equivalent, by induction: their
 * memories start the same, and from any one state and inputs they give the same outputs, and the
 * same data, clock, reset and reset value to every flip-flop. Each word of a memory counts as a
 * register. The blocks inside, and the power-on reset cell, are cut out, so the proof covers how
 * they are connected, and leaves them to their own.
 */
record BlockProof(String module, String rtl, String gates, List<String> state, List<String> inner) {
  enum Verdict {
    PROVED,
    REFUTED
  }

  private static final String SIDE =
      """
      read_verilog %1$s.v
      hierarchy -top %2$s
      proc; flatten; memory_collect; memory_map
      %3$s
      select -set state %4$s
      rename -hide w:* @state %%d
      setattr -set keep 1 @state; opt_clean; opt_dff -nodffe -nosdff
      rename %2$s %1$s
      design -stash %1$s
      """;

  private static final String COMPARE =
      """
      design -reset
      design -copy-from rtl rtl
      design -copy-from gates gates
      %s
      miter -equiv -flatten -make_assert rtl gates miter
      hierarchy -top miter
      setundef -anyseq
      opt_merge
      sat -verify -prove-asserts %s miter
      """;

  /** Returns a proof for each block of a design, in the order of its scopes. */
  static List<BlockProof> of(Netlist netlist) {
    Map<String, String> rtl = new VerilogDesign(netlist).files();
    Map<String, String> gates = VerilogDesign.ofGates(netlist).files();
    List<BlockProof> proofs = new ArrayList<>();
    for (String block : netlist.scopes()) {
      List<String> state = new ArrayList<>();
      netlist.nets().stream()
          .filter(net -> net.scope().equals(block) && net.kind() == Net.Kind.REGISTER)
          .forEach(net -> state.add("w:" + Identifiers.legal(net.name())));
      netlist.rams().stream()
          .filter(ram -> ram.scope().equals(block))
          .forEach(ram -> state.add("w:" + Identifiers.legal(ram.name()) + "[[]*"));
      List<String> inner = new ArrayList<>();
      netlist.scopes().stream()
          .filter(scope -> Blocks.parentOf(scope).equals(block))
          .forEach(scope -> inner.add(moduleOf(scope)));
      if (block.equals(netlist.name())) {
        inner.add(block + "_power_on_reset");
      }
      String module = moduleOf(block);
      proofs.add(
          new BlockProof(
              module, source(rtl, module, inner), source(gates, module, inner), state, inner));
    }
    return proofs;
  }

  BlockProof withGates(UnaryOperator<String> alteration) {
    return new BlockProof(module, rtl, alteration.apply(gates), state, inner);
  }

  Verdict run(Path parent) {
    Path folder = parent.resolve(module);
    try {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve("rtl.v"), rtl);
      Files.writeString(folder.resolve("gates.v"), gates);
      Files.writeString(folder.resolve("proof.ys"), script());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Outside.Result result = Outside.run(folder, "yosys", "-q", "proof.ys");
    if (result.output().contains("proof did fail")) {
      return Verdict.REFUTED;
    }
    result.succeeded();
    return Verdict.PROVED;
  }

  private String script() {
    String cutInner =
        inner.stream().map(type -> "expose -evert t:" + type + "; ").collect(Collectors.joining());
    String registers = state.isEmpty() ? "w:$none" : String.join(" ", state);
    String words =
        state.stream().filter(name -> name.endsWith("*")).collect(Collectors.joining(" "));
    String powerOn =
        "delete -output; delete t:* t:$*dff* %d; expose " + words + "; opt_clean; async2sync";
    String anyState =
        "expose -evert-dff; setattr -unset init; opt_clean; select -assert-none t:$*dff*";
    return SIDE.formatted("rtl", module, cutInner, registers)
        + SIDE.formatted("gates", module, cutInner, registers)
        + COMPARE.formatted(anyState, "")
        + (words.isEmpty() ? "" : COMPARE.formatted(powerOn, "-seq 1"));
  }

  /** Returns a module, the cells that it uses, and only the ports of the blocks inside it. */
  private static String source(Map<String, String> files, String module, List<String> inner) {
    String own = files.get(module + ".v");
    StringBuilder text = new StringBuilder(own);
    files.forEach(
        (file, other) -> {
          String name = file.substring(0, file.length() - ".v".length());
          if (inner.contains(name)) {
            int start = other.indexOf("module " + name);
            text.append("(* blackbox *) ").append(other, start, other.indexOf(';', start));
            text.append("; endmodule\n");
          } else if (own.contains("  " + name + " ")) {
            text.append(other);
          }
        });
    return text.toString();
  }

  private static String moduleOf(String block) {
    return block.contains(".") ? block.replace('.', '_') : block + "_core";
  }
}
