package dev.comseg.verilog;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Selects bits from an expression: from its operands if it can, or else from a new wire. */
final class Slicer {
  private final Function<Expr, Net> newWire;

  Slicer(Function<Expr, Net> newWire) {
    this.newWire = newWire;
  }

  Expr slice(Expr whole, int low, int width) {
    if (width == whole.width()) {
      return whole;
    }
    if (whole instanceof Constant constant) {
      return new Constant(constant.value().shiftRight(low).and(Constant.ones(width)), width);
    }
    if (!(whole instanceof Operation operation)) {
      return Operation.slice(nameOf(whole), low, width);
    }
    return switch (operation.operator()) {
      case SLICE -> slice(operation.operand(0), operation.offset() + low, width);
      case CONCAT -> ofParts(operation, low, width);
      case NOT, AND, OR, XOR -> ofOperands(operation, 0, low, width);
      case MUX -> ofOperands(operation, 1, low, width);
      // Carries only travel upwards, so the low bits need nothing from the high ones.
      case ADD, SUBTRACT, MULTIPLY ->
          low == 0
              ? ofOperands(operation, 0, low, width)
              : Operation.slice(nameOf(whole), low, width);
      default -> Operation.slice(nameOf(whole), low, width);
    };
  }

  /** Returns the bit that a position selects, or 0. The position is cut or widened to fit. */
  Expr index(Expr whole, Expr position) {
    Expr exists = Algebra.below(position, whole.width());
    if (whole.width() == 1 || Algebra.isZero(exists)) {
      return Algebra.of(Operator.AND, exists, slice(whole, 0, 1));
    }
    if (position instanceof Constant constant) {
      return slice(whole, constant.value().intValue(), 1);
    }
    int needed = Integer.SIZE - Integer.numberOfLeadingZeros(whole.width() - 1);
    Expr fitted =
        position.width() < needed
            ? Algebra.of(Operator.CONCAT, Constant.of(0, needed - position.width()), position)
            : slice(position, 0, needed);
    return Algebra.of(Operator.AND, exists, Operation.of(Operator.INDEX, nameOf(whole), fitted));
  }

  private Net nameOf(Expr expr) {
    return expr instanceof Net net ? net : newWire.apply(expr);
  }

  private Expr ofOperands(Operation operation, int first, int low, int width) {
    Expr[] operands = operation.operands().toArray(new Expr[0]);
    for (int i = first; i < operands.length; i++) {
      operands[i] = slice(operands[i], low, width);
    }
    return Algebra.of(operation.operator(), operands);
  }

  private Expr ofParts(Operation concatenation, int low, int width) {
    List<Expr> kept = new ArrayList<>();
    int top = concatenation.width();
    for (Expr part : concatenation.operands()) {
      int bottom = top - part.width();
      int from = Math.max(low, bottom);
      int to = Math.min(low + width, top);
      if (from < to) {
        kept.add(slice(part, from - bottom, to - from));
      }
      top = bottom;
    }
    return Algebra.of(Operator.CONCAT, kept.toArray(new Expr[0]));
  }
}
