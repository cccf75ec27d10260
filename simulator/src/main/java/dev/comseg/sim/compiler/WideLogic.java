package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.sim.machine.WordLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** The operators on values of any width, each held as 64-bit words from the least significant. */
final class WideLogic {
  private final Simplifier logic;

  WideLogic(Simplifier logic) {
    this.logic = logic;
  }

  /** Returns the width of one word of a value. */
  static int wordWidth(int width, int word) {
    return Math.min(Long.SIZE, width - Long.SIZE * word);
  }

  static Expr[] eachWord(int width, IntFunction<Expr> word) {
    Expr[] words = new Expr[WordLayout.wordsIn(width)];
    for (int i = 0; i < words.length; i++) {
      words[i] = word.apply(i);
    }
    return words;
  }

  Expr[] apply(Operation operation, List<Expr[]> operands) {
    int width = operation.width();
    Expr[] a = operands.get(0);
    Expr[] b = operands.get(operands.size() > 1 ? 1 : 0);
    return switch (operation.operator()) {
      case NOT -> eachWord(width, i -> logic.not(a[i]));
      case AND -> eachWord(width, i -> logic.and(a[i], b[i]));
      case OR -> eachWord(width, i -> logic.or(a[i], b[i]));
      case XOR -> eachWord(width, i -> logic.xor(a[i], b[i]));
      case MUX -> eachWord(width, i -> logic.mux(a[0], b[i], operands.get(2)[i]));
      case ADD, SUBTRACT -> addOrSubtract(operation.operator(), a, b);
      case MULTIPLY -> new Expr[] {logic.binary(Operator.MULTIPLY, a[0], b[0])};
      case EQUAL -> new Expr[] {equal(a, b)};
      case LESS -> new Expr[] {less(a, b)};
      case INDEX -> new Expr[] {index(a, b[0])};
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(operation.operator(), a, b[0], width);
      case SLICE -> slice(List.of(a), operation.offset(), width);
      case CONCAT -> {
        List<Expr> pieces = new ArrayList<>();
        for (int i = operands.size() - 1; i >= 0; i--) {
          pieces.addAll(List.of(operands.get(i)));
        }
        yield slice(pieces, 0, width);
      }
    };
  }

  /** Cuts words out of pieces of any widths that lie end to end, the least significant first. */
  private Expr[] slice(List<Expr> pieces, int offset, int width) {
    return eachWord(width, i -> word(pieces, offset + Long.SIZE * i, wordWidth(width, i)));
  }

  private Expr word(List<Expr> pieces, int from, int width) {
    Expr word = null;
    int start = 0;
    for (Expr piece : pieces) {
      int low = Math.max(from, start);
      int high = Math.min(from + width, start + piece.width());
      if (low < high) {
        Expr part = logic.slice(piece, low - start, high - low);
        word = word == null ? part : logic.concat(part, word);
      }
      start += piece.width();
    }
    return Objects.requireNonNull(word);
  }

  private Expr[] addOrSubtract(Operator operator, Expr[] a, Expr[] b) {
    Expr[] result = new Expr[a.length];
    Expr carry = logic.constant(0, 1);
    for (int i = 0; i < a.length; i++) {
      Expr partial = logic.binary(operator, a[i], b[i]);
      result[i] = logic.binary(operator, partial, logic.widen(carry, partial.width()));
      // A step that wraps round moves the value the wrong way.
      carry =
          operator == Operator.ADD
              ? logic.or(below(partial, a[i]), below(result[i], partial))
              : logic.or(below(a[i], partial), below(partial, result[i]));
    }
    return result;
  }

  private Expr below(Expr a, Expr b) {
    return logic.binary(Operator.LESS, a, b);
  }

  private Expr equal(Expr[] a, Expr[] b) {
    Expr all = logic.constant(1, 1);
    for (int i = 0; i < a.length; i++) {
      all = logic.and(all, logic.equal(a[i], b[i]));
    }
    return all;
  }

  private Expr less(Expr[] a, Expr[] b) {
    Expr less = below(a[0], b[0]);
    for (int i = 1; i < a.length; i++) {
      less = logic.mux(logic.equal(a[i], b[i]), less, below(a[i], b[i]));
    }
    return less;
  }

  private Expr index(Expr[] a, Expr position) {
    if (a.length == 1) {
      return logic.binary(Operator.INDEX, a[0], position);
    }
    return logic.binary(Operator.INDEX, wordAt(a, 0, 1, position), withinWord(position));
  }

  /** Moves whole words first, then the bits that are left. */
  private Expr[] shift(Operator operator, Expr[] a, Expr amount, int width) {
    if (a.length == 1) {
      return new Expr[] {logic.binary(operator, a[0], amount)};
    }
    boolean left = operator == Operator.SHIFT_LEFT;
    int step = left ? -1 : 1;
    Operator opposite = left ? Operator.SHIFT_RIGHT : Operator.SHIFT_LEFT;
    Expr bits = logic.widen(withinWord(amount), 7);
    Expr rest = logic.binary(Operator.SUBTRACT, logic.constant(Long.SIZE, 7), bits);
    return eachWord(
        width,
        i -> {
          Expr own = logic.binary(operator, wordAt(a, i, step, amount), bits);
          Expr spill = logic.binary(opposite, wordAt(a, i + step, step, amount), rest);
          return logic.slice(logic.or(own, spill), 0, wordWidth(width, i));
        });
  }

  /** Selects word {@code first + step * (position / 64)}, or 0 if there is none. */
  private Expr wordAt(Expr[] a, int first, int step, Expr position) {
    Expr wholeWords = logic.slice(logic.widen(position, 32), 6, 26);
    Expr word = logic.constant(0, Long.SIZE);
    for (int i = first, n = 0; i >= 0 && i < a.length; i += step, n++) {
      word =
          logic.mux(
              logic.equal(wholeWords, logic.constant(n, 26)), logic.widen(a[i], Long.SIZE), word);
    }
    return word;
  }

  private Expr withinWord(Expr position) {
    return logic.slice(position, 0, Math.min(6, position.width()));
  }
}
