package dev.comseg.sim.compiler;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds expressions of up to 64 bits. Constants fold, and equal expressions are one object. */
final class Simplifier {
  private final Map<List<Object>, Expr> made = new HashMap<>();

  static boolean isZero(Expr expr) {
    return expr instanceof Constant constant && constant.value().signum() == 0;
  }

  static boolean isOnes(Expr expr) {
    return expr instanceof Constant constant && constant.value().bitCount() == expr.width();
  }

  static boolean is(Operator operator, Expr expr) {
    return expr instanceof Operation operation && operation.operator() == operator;
  }

  Expr constant(long value, int width) {
    return constant(BigInteger.valueOf(value), width);
  }

  Expr constant(BigInteger value, int width) {
    BigInteger low = value.and(Constant.ones(width));
    return unique(List.of(low, width), new Constant(low, width));
  }

  Expr not(Expr a) {
    return is(Operator.NOT, a) ? a.operands().get(0) : make(Operation.of(Operator.NOT, a));
  }

  Expr and(Expr a, Expr b) {
    if (isZero(a) || isOnes(b) || a == b) {
      return a;
    }
    return isZero(b) || isOnes(a) ? b : make(Operation.of(Operator.AND, a, b));
  }

  Expr or(Expr a, Expr b) {
    if (isOnes(a) || isZero(b) || a == b) {
      return a;
    }
    if (is(Operator.AND, a) && is(Operator.AND, b) && a.operands().get(0) == b.operands().get(0)) {
      // A common factor in front is one that Branches can test once.
      return and(a.operands().get(0), or(a.operands().get(1), b.operands().get(1)));
    }
    return isOnes(b) || isZero(a) ? b : make(Operation.of(Operator.OR, a, b));
  }

  Expr xor(Expr a, Expr b) {
    if (a instanceof Constant && !(b instanceof Constant)) {
      return xor(b, a);
    }
    return isOnes(b) ? not(a) : binary(Operator.XOR, a, b);
  }

  Expr equal(Expr a, Expr b) {
    return a.width() == 1 ? not(xor(a, b)) : make(Operation.of(Operator.EQUAL, a, b));
  }

  /** Makes any operation on two operands; those without a method of their own have one identity. */
  Expr binary(Operator operator, Expr a, Expr b) {
    boolean zeroIsNeutral =
        switch (operator) {
          case XOR, ADD, SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT -> true;
          default -> false;
        };
    boolean shift = operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT;
    return (zeroIsNeutral && isZero(b)) || (shift && isZero(a))
        ? a
        : make(Operation.of(operator, a, b));
  }

  Expr mux(Expr condition, Expr ifHigh, Expr ifLow) {
    if (isOnes(condition) || ifHigh == ifLow) {
      return ifHigh;
    }
    if (isZero(condition)) {
      return ifLow;
    }
    if (isOnes(ifHigh) && isZero(ifLow) && ifHigh.width() == 1) {
      return condition;
    }
    return make(Operation.of(Operator.MUX, condition, ifHigh, ifLow));
  }

  Expr concat(Expr high, Expr low) {
    return make(Operation.of(Operator.CONCAT, high, low));
  }

  Expr widen(Expr a, int width) {
    return width == a.width() ? a : concat(constant(0, width - a.width()), a);
  }

  Expr slice(Expr a, int offset, int width) {
    if (width == a.width()) {
      return a;
    }
    if (a instanceof Operation inner && inner.operator() == Operator.SLICE) {
      return slice(inner.operand(0), inner.offset() + offset, width);
    }
    if (a instanceof Operation inner && inner.operator() == Operator.CONCAT) {
      int seam = inner.operand(1).width();
      if (offset >= seam) {
        return slice(inner.operand(0), offset - seam, width);
      }
      if (offset + width <= seam) {
        return slice(inner.operand(1), offset, width);
      }
      if (isZero(inner.operand(0))) {
        return widen(slice(inner.operand(1), offset, seam - offset), width);
      }
    }
    return make(Operation.slice(a, offset, width));
  }

  Expr read(Ram ram, Expr address) {
    return unique(List.of(ram, address), new RamRead(ram, address));
  }

  private Expr make(Operation operation) {
    for (Expr operand : operation.operands()) {
      if (!(operand instanceof Constant)) {
        return unique(
            List.of(
                operation.operator(), operation.width(), operation.offset(), operation.operands()),
            operation);
      }
    }
    return constant(operation.evaluate(operand -> ((Constant) operand).value()), operation.width());
  }

  private Expr unique(List<Object> key, Expr fresh) {
    Expr earlier = made.putIfAbsent(key, fresh);
    return earlier == null ? fresh : earlier;
  }
}
