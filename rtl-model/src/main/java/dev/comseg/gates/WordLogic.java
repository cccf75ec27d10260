package dev.comseg.gates;

import static dev.comseg.gates.Node.Level.LOW;

import dev.comseg.netlist.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The textbook circuit for each operator. Gates that lead nowhere are swept away later. */
final class WordLogic {
  private final Logic logic;

  WordLogic(Logic logic) {
    this.logic = logic;
  }

  static List<Node> word(int width, IntFunction<Node> bit) {
    List<Node> word = new ArrayList<>(width);
    for (int i = 0; i < width; i++) {
      word.add(bit.apply(i));
    }
    return word;
  }

  List<Node> build(Operation operation, List<List<Node>> operands) {
    int width = operation.width();
    List<Node> a = operands.get(0);
    List<Node> b = operands.get(Math.min(1, operands.size() - 1));
    return switch (operation.operator()) {
      case NOT -> word(width, i -> logic.not(a.get(i)));
      case AND -> word(width, i -> logic.and(a.get(i), b.get(i)));
      case OR -> word(width, i -> logic.or(a.get(i), b.get(i)));
      case XOR -> differences(a, b);
      case ADD -> rippleAdder(a, b);
      case SUBTRACT -> differences(differences(a, b), borrows(a, b));
      case MULTIPLY -> arrayMultiplier(a, b);
      case EQUAL -> List.of(logic.not(orTree(differences(a, b))));
      case LESS -> List.of(borrows(a, b).get(a.size()));
      case SHIFT_LEFT -> barrelShifter(a, b, 1);
      case SHIFT_RIGHT -> barrelShifter(a, b, -1);
      // What leads to the lowest bit of a shifter is a tree of multiplexers.
      case INDEX -> barrelShifter(a, b, -1).subList(0, 1);
      case MUX -> mux(a.get(0), b, operands.get(2));
      case SLICE -> a.subList(operation.offset(), operation.offset() + width);
      case CONCAT -> {
        List<Node> all = new ArrayList<>();
        operands.forEach(part -> all.addAll(0, part));
        yield all;
      }
    };
  }

  List<Node> mux(Node select, List<Node> ifHigh, List<Node> ifLow) {
    return word(ifHigh.size(), i -> logic.mux(select, ifHigh.get(i), ifLow.get(i)));
  }

  private List<Node> differences(List<Node> a, List<Node> b) {
    return word(a.size(), i -> logic.xor(a.get(i), b.get(i)));
  }

  /** A chain of full adders, each two half adders and an OR. */
  private List<Node> rippleAdder(List<Node> a, List<Node> b) {
    List<Node> sum = new ArrayList<>();
    Node carry = LOW;
    for (int i = 0; i < a.size(); i++) {
      Node propagate = logic.xor(a.get(i), b.get(i));
      sum.add(logic.xor(propagate, carry));
      carry = logic.or(logic.and(a.get(i), b.get(i)), logic.and(propagate, carry));
    }
    return sum;
  }

  /** Returns the borrow into each bit of a - b, and then the one out of the top: a is less. */
  private List<Node> borrows(List<Node> a, List<Node> b) {
    List<Node> borrows = new ArrayList<>(List.of(LOW));
    for (int i = 0; i < a.size(); i++) {
      // Bits that differ decide it; equal bits pass it on.
      borrows.add(logic.mux(logic.xor(a.get(i), b.get(i)), b.get(i), borrows.get(i)));
    }
    return borrows;
  }

  /** Long multiplication: a row of adders for each bit of b. */
  private List<Node> arrayMultiplier(List<Node> a, List<Node> b) {
    List<Node> zero = word(a.size(), i -> LOW);
    List<Node> product = zero;
    for (int row = 0; row < b.size(); row++) {
      product = rippleAdder(product, mux(b.get(row), shifted(a, row), zero));
    }
    return product;
  }

  /** A row of multiplexers for each bit of the amount, which shift by 1, 2, 4 and so on. */
  private List<Node> barrelShifter(List<Node> value, List<Node> amount, long direction) {
    List<Node> result = value;
    for (int stage = 0; stage < amount.size(); stage++) {
      result = mux(amount.get(stage), shifted(result, direction << stage), result);
    }
    return result;
  }

  private Node orTree(List<Node> bits) {
    int half = bits.size() / 2;
    return half == 0
        ? bits.get(0)
        : logic.or(orTree(bits.subList(0, half)), orTree(bits.subList(half, bits.size())));
  }

  private static List<Node> shifted(List<Node> value, long left) {
    int width = value.size();
    return word(width, i -> i - left >= 0 && i - left < width ? value.get((int) (i - left)) : LOW);
  }
}
