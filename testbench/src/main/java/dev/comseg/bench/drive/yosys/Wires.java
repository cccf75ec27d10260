package dev.comseg.bench.drive.yosys;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which bit of which expression each wire carries. One that nothing drives is 0, as is x. */
final class Wires {
  private final @Nullable Expr[] words;
  private final int[] offsets;

  Wires(int count) {
    words = new Expr[count];
    offsets = new int[count];
  }

  void define(int[] bits, Expr word) {
    for (int i = 0; i < bits.length; i++) {
      if (Bits.isWire(bits[i])) {
        words[bits[i]] = word;
        offsets[bits[i]] = i;
      }
    }
  }

  /** Gathers bits into a word, with as few slices as will do. */
  Expr get(int... bits) {
    List<Expr> parts = new ArrayList<>();
    for (int start = 0, end; start < bits.length; start = end) {
      Expr word = wordOf(bits[start]);
      end = start + 1;
      if (word == null) {
        while (end < bits.length && wordOf(bits[end]) == null) {
          end++;
        }
        parts.add(new Constant(Bits.value(Arrays.copyOfRange(bits, start, end)), end - start));
      } else {
        int first = offsets[bits[start]];
        int step = end < bits.length && bits[end] == bits[start] ? 0 : 1;
        while (end < bits.length
            && wordOf(bits[end]) == word
            && offsets[bits[end]] == first + step * (end - start)) {
          end++;
        }
        parts.add(
            step == 0
                ? Words.repeat(Words.slice(word, first, 1), end - start)
                : Words.slice(word, first, end - start));
      }
    }
    return parts.isEmpty() ? Words.zero(1) : Words.join(parts);
  }

  boolean areUnassigned(int[] bits) {
    return Arrays.stream(bits)
        .allMatch(bit -> bit == Bits.X || (Bits.isWire(bit) && words[bit] == null));
  }

  /** Returns a control input of a cell so that 1 is active, whatever its polarity. */
  Expr active(Cell cell, String port) {
    Expr level = get(cell.port(port));
    return cell.is(port + "_POLARITY") ? level : Words.not(level);
  }

  private @Nullable Expr wordOf(int bit) {
    return Bits.isWire(bit) ? words[bit] : null;
  }
}
