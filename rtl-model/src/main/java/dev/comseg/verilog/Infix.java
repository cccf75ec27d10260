package dev.comseg.verilog;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import org.jspecify.annotations.Nullable;

/** An operator that stands between its two operands, and where it can do without parentheses. */
record Infix(String symbol, Family family, Expr left, Expr right) {
  enum Family {
    LOGICAL,
    BITWISE,
    COMPARISON,
    SHIFT,
    SUM,
    PRODUCT
  }

  /** Returns null if the expression is written in some other way. */
  static @Nullable Infix of(Expr expr) {
    if (!(expr instanceof Operation operation)) {
      return null;
    }
    boolean bit = expr.width() == 1;
    Expr first = operation.operand(0);
    return switch (operation.operator()) {
      case AND -> bit ? of("&&", Family.LOGICAL, expr) : of("&", Family.BITWISE, expr);
      case OR -> bit ? of("||", Family.LOGICAL, expr) : of("|", Family.BITWISE, expr);
      case XOR -> of("^", Family.BITWISE, expr);
      case EQUAL -> of("==", Family.COMPARISON, expr);
      case LESS -> of("<", Family.COMPARISON, expr);
      case SHIFT_LEFT -> of("<<", Family.SHIFT, expr);
      case SHIFT_RIGHT -> of(">>", Family.SHIFT, expr);
      case ADD -> of("+", Family.SUM, expr);
      case SUBTRACT -> of("-", Family.SUM, expr);
      case MULTIPLY -> of("*", Family.PRODUCT, expr);
      case NOT ->
          Algebra.is(first, Operator.EQUAL)
              ? of("!=", Family.COMPARISON, first)
              : Algebra.is(first, Operator.LESS) ? of(">=", Family.COMPARISON, first) : null;
      case INDEX, MUX, CONCAT, SLICE -> null;
    };
  }

  private static Infix of(String symbol, Family family, Expr operation) {
    return new Infix(symbol, family, operation.operands().get(0), operation.operands().get(1));
  }

  /** Whether this can simply be written after its left operand. */
  boolean continues(Infix leftOperand) {
    return isAssociativeWith(leftOperand)
        || (family == Family.SUM && leftOperand.family == Family.SUM);
  }

  boolean isAssociativeWith(Infix operand) {
    return symbol.equals(operand.symbol) && (family == Family.LOGICAL || family == Family.BITWISE);
  }

  /**
   * Whether everyone knows that the operand binds tighter. Few are sure of {@code a & b | c} or of
   * {@code a + b << c}, so those keep their parentheses.
   */
  boolean clearlyContains(Infix operand) {
    return switch (family) {
      case LOGICAL -> operand.family == Family.COMPARISON;
      case COMPARISON, SUM ->
          operand.family == Family.PRODUCT
              || (family == Family.COMPARISON && operand.family == Family.SUM);
      case BITWISE, SHIFT, PRODUCT -> false;
    };
  }

  /** Whether a constant beside it is a pattern of bits rather than a quantity. */
  boolean worksOnBits() {
    boolean field =
        Algebra.is(left, Operator.SLICE)
            || left.width() == Byte.SIZE
            || Algebra.is(left, Operator.AND);
    return family == Family.BITWISE || (field && (symbol.equals("==") || symbol.equals("!=")));
  }
}
