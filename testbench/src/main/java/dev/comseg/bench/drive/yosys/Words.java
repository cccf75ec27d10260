package dev.comseg.bench.drive.yosys;

import static dev.comseg.netlist.Operator.ADD;
import static dev.comseg.netlist.Operator.AND;
import static dev.comseg.netlist.Operator.CONCAT;
import static dev.comseg.netlist.Operator.EQUAL;
import static dev.comseg.netlist.Operator.LESS;
import static dev.comseg.netlist.Operator.MULTIPLY;
import static dev.comseg.netlist.Operator.MUX;
import static dev.comseg.netlist.Operator.NOT;
import static dev.comseg.netlist.Operator.OR;
import static dev.comseg.netlist.Operator.SHIFT_LEFT;
import static dev.comseg.netlist.Operator.SUBTRACT;
import static dev.comseg.netlist.Operator.XOR;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Builds Verilog's operations, signed and of any width, from the netlist's few unsigned ones. */
final class Words {
  private static final int WIDEST_SHIFT_AMOUNT = 32;

  private Words() {}

  static Expr zero(int width) {
    return Constant.of(0, width);
  }

  static Expr ones(int width) {
    return Constant.of(-1, width);
  }

  static Expr apply(Operator operator, Expr... operands) {
    return folded(Operation.of(operator, operands));
  }

  static Expr not(Expr a) {
    return a instanceof Operation inner && inner.operator() == NOT
        ? inner.operand(0)
        : apply(NOT, a);
  }

  static Expr mux(Expr condition, Expr ifHigh, Expr ifLow) {
    if (condition instanceof Constant level) {
      return level.value().signum() != 0 ? ifHigh : ifLow;
    }
    return ifHigh == ifLow ? ifHigh : apply(MUX, condition, ifHigh, ifLow);
  }

  /** Takes each bit from one word or the other, as a mask says. */
  static Expr merge(Expr mask, Expr ifHigh, Expr ifLow) {
    return apply(OR, apply(AND, mask, ifHigh), apply(AND, not(mask), ifLow));
  }

  static Expr slice(Expr a, int offset, int width) {
    return width == a.width() ? a : folded(Operation.slice(a, offset, width));
  }

  static Expr sign(Expr a) {
    return slice(a, a.width() - 1, 1);
  }

  /** Joins parts, the lowest first, as a balanced tree. */
  static Expr join(List<Expr> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : apply(CONCAT, join(parts.subList(half, parts.size())), join(parts.subList(0, half)));
  }

  /** Combines terms as a balanced tree. */
  static Expr reduce(Operator operator, List<Expr> terms) {
    int half = terms.size() / 2;
    return half == 0
        ? terms.get(0)
        : apply(
            operator,
            reduce(operator, terms.subList(0, half)),
            reduce(operator, terms.subList(half, terms.size())));
  }

  static Expr repeat(Expr bit, int width) {
    return width == 1 ? bit : mux(bit, ones(width), zero(width));
  }

  static Expr resize(Expr a, int width, boolean signed) {
    int extra = width - a.width();
    return extra <= 0
        ? slice(a, 0, width)
        : apply(CONCAT, signed ? repeat(sign(a), extra) : zero(extra), a);
  }

  static Expr any(Expr a) {
    return a.width() == 1 ? a : not(apply(EQUAL, a, zero(a.width())));
  }

  static Expr parity(Expr a) {
    int half = (a.width() + 1) / 2;
    return a.width() == 1
        ? a
        : parity(
            apply(XOR, slice(a, 0, half), resize(slice(a, half, a.width() - half), half, false)));
  }

  static Expr negate(Expr a) {
    return apply(SUBTRACT, zero(a.width()), a);
  }

  static Expr less(Expr a, Expr b, boolean signed) {
    Expr bias = new Constant(BigInteger.ONE.shiftLeft(a.width() - 1), a.width());
    return signed ? apply(LESS, apply(XOR, a, bias), apply(XOR, b, bias)) : apply(LESS, a, b);
  }

  static Expr shift(Operator direction, Expr a, Expr amount) {
    int extra = amount.width() - WIDEST_SHIFT_AMOUNT;
    return extra <= 0
        ? apply(direction, a, amount)
        : mux(
            any(slice(amount, WIDEST_SHIFT_AMOUNT, extra)),
            zero(a.width()),
            apply(direction, a, slice(amount, 0, WIDEST_SHIFT_AMOUNT)));
  }

  /** Keeps the low half of the product. Wide words are multiplied in 32-bit digits. */
  static Expr multiply(Expr a, Expr b) {
    int width = a.width();
    if (width <= Long.SIZE) {
      return apply(MULTIPLY, a, b);
    }
    List<Expr> products = new ArrayList<>();
    for (int i = 0; i < width; i += Integer.SIZE) {
      for (int j = 0; i + j < width; j += Integer.SIZE) {
        Expr product = resize(apply(MULTIPLY, digit(a, i), digit(b, j)), width, false);
        products.add(apply(SHIFT_LEFT, product, Constant.of(i + j, Integer.SIZE)));
      }
    }
    return reduce(ADD, products);
  }

  private static Expr digit(Expr a, int offset) {
    return resize(slice(a, offset, Math.min(Integer.SIZE, a.width() - offset)), Long.SIZE, false);
  }

  record Division(Expr quotient, Expr remainder) {}

  /** Divides unsigned words the long way: one subtraction for each bit of the dividend. */
  static Division divide(Expr a, Expr b) {
    Expr divisor = resize(b, b.width() + 1, false);
    Expr rest = zero(b.width());
    List<Expr> quotient = new ArrayList<>();
    for (int i = a.width() - 1; i >= 0; i--) {
      Expr tried = apply(CONCAT, rest, slice(a, i, 1));
      Expr tooSmall = apply(LESS, tried, divisor);
      rest = slice(mux(tooSmall, tried, apply(SUBTRACT, tried, divisor)), 0, b.width());
      quotient.add(0, not(tooSmall));
    }
    return new Division(join(quotient), rest);
  }

  private static Expr folded(Operation operation) {
    for (Expr operand : operation.operands()) {
      if (!(operand instanceof Constant)) {
        return operation;
      }
    }
    return new Constant(operation.evaluate(part -> ((Constant) part).value()), operation.width());
  }
}
