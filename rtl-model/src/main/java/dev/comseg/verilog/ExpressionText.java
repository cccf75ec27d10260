package dev.comseg.verilog;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.RamRead;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints rewritten expressions. Verilog widens the operands of an operator to the width of its
 * context; here they all have that width already, and every number is sized, so nothing grows.
 */
final class ExpressionText {
  private final LocalNames names;

  ExpressionText(LocalNames names) {
    this.names = names;
  }

  Wrappable of(Expr expr) {
    if (expr instanceof Constant constant) {
      return Wrappable.of(Numbers.quantity(constant));
    }
    if (expr instanceof Net net) {
      return Wrappable.of(names.of(net));
    }
    if (expr instanceof RamRead read) {
      return of(read.address()).within(names.of(read.ram()) + "[", "]");
    }
    Operation operation = (Operation) expr;
    Infix infix = Infix.of(operation);
    if (infix != null) {
      return Wrappable.filled(terms(infix));
    }
    Expr first = operation.operand(0);
    return switch (operation.operator()) {
      case NOT -> enclosedIf(isCompound(first), first).within(expr.width() == 1 ? "!" : "~", "");
      case INDEX -> of(operation.operand(1)).within(names.of((Net) first) + "[", "]");
      case SLICE -> {
        int low = operation.offset();
        yield of(first).within("", new Ports.Range(low + expr.width() - 1, low).select());
      }
      case MUX -> choice(operation);
      default -> concatenation(operation);
    };
  }

  /** Returns the operands of a chain such as {@code a + b - c}, each after its operator. */
  private List<Wrappable> terms(Infix infix) {
    Infix left = Infix.of(infix.left());
    List<Wrappable> terms = new ArrayList<>();
    if (left != null && infix.continues(left)) {
      terms.addAll(terms(left));
    } else {
      terms.add(operand(infix, infix.left()));
    }
    Infix right = Infix.of(infix.right());
    List<Wrappable> rest =
        right != null && infix.isAssociativeWith(right)
            ? terms(right)
            : List.of(operand(infix, infix.right()));
    terms.add(rest.get(0).within(infix.symbol() + " ", ""));
    terms.addAll(rest.subList(1, rest.size()));
    return terms;
  }

  private Wrappable operand(Infix infix, Expr operand) {
    if (operand instanceof Constant constant && infix.worksOnBits()) {
      return Wrappable.of(Numbers.pattern(constant));
    }
    Infix inner = Infix.of(operand);
    return enclosedIf(inner == null ? isCompound(operand) : !infix.clearlyContains(inner), operand);
  }

  private Wrappable choice(Operation mux) {
    List<Wrappable> cases = new ArrayList<>();
    Expr rest = mux;
    while (Algebra.is(rest, Operator.MUX)) {
      Wrappable condition = unlessChoice(rest.operands().get(0));
      Wrappable chosen = unlessChoice(rest.operands().get(1)).within("? ", "");
      if (rest == mux && !Algebra.is(mux.operand(2), Operator.MUX)) {
        cases.addAll(List.of(condition, chosen));
      } else {
        cases.add(condition.then(chosen).within(cases.isEmpty() ? "" : ": ", ""));
      }
      rest = rest.operands().get(2);
    }
    cases.add(of(rest).within(": ", ""));
    return Wrappable.stacked(cases);
  }

  private Wrappable concatenation(Operation whole) {
    if (whole.operands().stream().distinct().count() == 1) {
      return of(whole.operand(0)).within("{" + whole.operands().size() + "{", "}}");
    }
    return Wrappable.list(parts(whole)).within("{", "}");
  }

  private List<Wrappable> parts(Expr concatenation) {
    List<Wrappable> parts = new ArrayList<>();
    for (Expr part : concatenation.operands()) {
      if (Algebra.is(part, Operator.CONCAT) && part.operands().stream().distinct().count() > 1) {
        parts.addAll(parts(part));
      } else {
        parts.add(of(part));
      }
    }
    return parts;
  }

  private Wrappable unlessChoice(Expr expr) {
    return enclosedIf(Algebra.is(expr, Operator.MUX), expr);
  }

  private Wrappable enclosedIf(boolean needed, Expr expr) {
    return needed ? of(expr).within("(", ")") : of(expr);
  }

  private static boolean isCompound(Expr expr) {
    return Algebra.is(expr, Operator.MUX) || Infix.of(expr) != null;
  }
}
