package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import java.util.Arrays;
import java.util.BitSet;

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

  Attention(Program program, BitSet watched) {
    storage = program.storage;
    masks = new long[storage.size()];
    for (Expr trigger : program.otherTriggers) {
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

  private void mark(Expr expr, long bit) {
    BitSet fields = storage.readBy(expr);
    for (int field = fields.nextSetBit(0); field >= 0; field = fields.nextSetBit(field + 1)) {
      masks[field] |= bit;
    }
  }
}
