package dev.comseg.verilog;

import dev.comseg.netlist.Ram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Prints a memory as an array, and its contents as an initial block that needs no other file. */
final class MemoryText {
  private static final int WORDS_IN_GROUP = 16;

  private MemoryText() {}

  static String declaration(Ram ram, String name) {
    String word = new Ports.Range(ram.width() - 1, 0).declaration();
    return "  reg  " + word + name + " [0:" + (ram.depth() - 1) + "];\n";
  }

  static String contents(Ram ram, LocalNames names) {
    String name = names.of(ram);
    StringBuilder out = new StringBuilder();
    out.append("  initial begin : ").append(names.fresh(name + "_at_power_on")).append('\n');
    if (ram.contents().contains(BigInteger.ZERO)) {
      String i = names.fresh("i");
      String loop = "for (" + i + " = 0; " + i + " < " + ram.depth() + "; " + i + " = " + i + " + 1)";
      out.append("    integer ").append(i).append(";\n");
      out.append(Phrase.of(loop).then(Phrase.of(name + "[" + i + "] = " + ram.width() + "'d0;")).lines(4));
    }
    for (int first = 0; first < ram.depth(); first += WORDS_IN_GROUP) {
      List<Phrase> group = new ArrayList<>();
      for (int at = first; at < Math.min(first + WORDS_IN_GROUP, ram.depth()); at++) {
        BigInteger word = ram.contents().get(at);
        if (word.signum() != 0) {
          String address = Numbers.hex(BigInteger.valueOf(at), ram.addressWidth());
          group.add(Phrase.of(name + "[" + address + "] = " + Numbers.hex(word, ram.width()) + ";"));
        }
      }
      if (!group.isEmpty()) {
        out.append(Phrase.filled(group).lines(4));
      }
    }
    return out.append("  end\n").toString();
  }
}
