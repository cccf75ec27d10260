package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Decides when the cycle loop must stop. Each field has a mask that is ORed into one long whenever
 * the field changes: bit 0 says that a trigger may have moved, and each other bit that some of the
 * watched words may have. Fields with an empty mask, which is most of them, cost nothing.
 */
final class Attention {
  static final long TRIGGERS = 1;

  private static final int GROUPS = Long.SIZE - 1;

  private final Storage storage;
  private final long[] masks;

  /** For each field, the bits of it that some trigger reads. */
  private final long[] triggerBits;

  Attention(Program program, BitSet watched) {
    storage = program.storage;
    masks = new long[storage.size()];
    triggerBits = new long[masks.length];
    Set<Expr> seen = new HashSet<>();
    for (Expr trigger : program.otherTriggers) {
      findBits(trigger, seen);
      mark(trigger, TRIGGERS);
    }
    int[][] wordsOfBit = wordsOfBit(watched);
    for (int bit = 0; bit < wordsOfBit.length; bit++) {
      for (int word : wordsOfBit[bit]) {
        mark(program.words.get(word), 1L << bit);
      }
    }
  }

  /** Returns the watched words that each bit stands for. */
  static int[][] wordsOfBit(BitSet watched) {
    int[][] words = new int[Long.SIZE][0];
    int count = watched.cardinality();
    int index = 0;
    for (int word = watched.nextSetBit(0); word >= 0; word = watched.nextSetBit(word + 1)) {
      int bit = 1 + index++ * GROUPS / count;
      words[bit] = Arrays.copyOf(words[bit], words[bit].length + 1);
      words[bit][words[bit].length - 1] = word;
    }
    return words;
  }

  long maskOf(int field) {
    return masks[field];
  }

  /** Returns the bits of a field whose change needs attention. A bus is one input of many bits. */
  long bitsOf(int field) {
    return masks[field] == TRIGGERS ? triggerBits[field] : -1;
  }

  private void findBits(Expr expr, Set<Expr> seen) {
    if (expr instanceof Operation slice
        && slice.operator() == Operator.SLICE
        && slice.operand(0) instanceof Net field) {
      triggerBits[storage.numberOf(field)] |= (-1L >>> -slice.width()) << slice.offset();
    } else if (expr instanceof Net field) {
      triggerBits[storage.numberOf(field)] = -1;
    } else if (seen.add(expr)) {
      for (Expr operand : expr.operands()) {
        findBits(operand, seen);
      }
    }
  }

  private void mark(Expr expr, long bit) {
    BitSet fields = storage.readBy(expr);
    for (int field = fields.nextSetBit(0); field >= 0; field = fields.nextSetBit(field + 1)) {
      masks[field] |= bit;
    }
  }
}
