package dev.comseg.verilog;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Builds operations, leaving out what nobody would write by hand, such as {@code a && 1'b1}. */
final class Algebra {
  private Algebra() {}

  static Expr of(Operator operator, Expr... operands) {
    Expr a = operands[0];
    Expr b = operands[operands.length - 1];
    Operation plain = Operation.of(operator, operands);
    if (Arrays.stream(operands).allMatch(Constant.class::isInstance)) {
      return new Constant(plain.evaluate(each -> ((Constant) each).value()), plain.width());
    }
    return switch (operator) {
      case NOT -> is(a, Operator.NOT) ? a.operands().get(0) : plain;
      case AND -> isZero(a) || isOnes(b) ? a : isZero(b) || isOnes(a) ? b : plain;
      case OR -> isOnes(a) || isZero(b) ? a : isOnes(b) || isZero(a) ? b : plain;
      case XOR, ADD -> isZero(b) ? a : isZero(a) ? b : plain;
      case EQUAL ->
          a.width() > 1 || !(b instanceof Constant) ? plain : isZero(b) ? of(Operator.NOT, a) : a;
      case LESS -> isZero(b) || isOnes(a) ? Constant.of(0, 1) : plain;
      case MUX -> choice(plain);
      case CONCAT -> operands.length == 1 ? a : plain;
      default -> plain;
    };
  }

  /** One bit: the value is less than a limit, which may be too large for its width. */
  static Expr below(Expr value, int limit) {
    return BigInteger.valueOf(limit).bitLength() > value.width()
        ? Constant.of(1, 1)
        : of(Operator.LESS, value, Constant.of(limit, value.width()));
  }

  static boolean is(Expr expr, Operator operator) {
    return expr instanceof Operation operation && operation.operator() == operator;
  }

  static boolean isZero(Expr expr) {
    return expr instanceof Constant constant && constant.value().signum() == 0;
  }

  private static boolean isOnes(Expr expr) {
    return expr instanceof Constant constant && constant.value().bitCount() == expr.width();
  }

  private static Expr choice(Operation mux) {
    Expr condition = mux.operand(0);
    if (condition instanceof Constant) {
      return mux.operand(isZero(condition) ? 2 : 1);
    }
    Expr chosen = mux.operand(1);
    if (is(chosen, Operator.MUX) && implies(condition, chosen.operands().get(0))) {
      return of(Operator.MUX, condition, chosen.operands().get(1), mux.operand(2));
    }
    return isZero(chosen) && isZero(mux.operand(2)) ? chosen : mux;
  }

  /** Whether a condition is another, or needs it among others. */
  private static boolean implies(Expr condition, Expr other) {
    return same(condition, other)
        || (is(condition, Operator.AND)
            && condition.operands().stream().anyMatch(term -> implies(term, other)));
  }

  private static boolean same(Expr a, Expr b) {
    if (a instanceof Constant x && b instanceof Constant y) {
      return x.width() == y.width() && x.value().equals(y.value());
    }
    if (a instanceof Operation x && b instanceof Operation y) {
      int count = x.operands().size();
      return x.operator() == y.operator()
          && x.width() == y.width()
          && x.offset() == y.offset()
          && count == y.operands().size()
          && IntStream.range(0, count).allMatch(i -> same(x.operand(i), y.operand(i)));
    }
    return a == b;
  }
}
