package dev.comseg.bench.mutation;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.RamRead;
import java.util.List;

/** Writes the top of an expression: enough to find it in the description. */
final class Sketch {
  private static final int DEPTH = 3;
  private static final int PARTS = 4;

  private Sketch() {}

  static String of(Expr expr) {
    return of(expr, DEPTH);
  }

  private static String of(Expr expr, int depth) {
    if (expr instanceof Constant constant) {
      return constant.value().toString();
    }
    if (expr instanceof Net net) {
      return net.name();
    }
    if (depth == 0) {
      return "..";
    }
    List<String> parts =
        expr.operands().stream().limit(PARTS).map(operand -> of(operand, depth - 1)).toList();
    return expr instanceof RamRead read
        ? read.ram().name() + "[" + parts.get(0) + "]"
        : written((Operation) expr, parts);
  }

  private static String written(Operation operation, List<String> parts) {
    String a = parts.get(0);
    int low = operation.offset();
    int high = low + operation.width() - 1;
    return switch (operation.operator()) {
      case NOT -> "~" + a;
      case AND -> infix("&", parts);
      case OR -> infix("|", parts);
      case XOR -> infix("^", parts);
      case ADD -> infix("+", parts);
      case SUBTRACT -> infix("-", parts);
      case MULTIPLY -> infix("*", parts);
      case EQUAL -> infix("==", parts);
      case LESS -> infix("<", parts);
      case SHIFT_LEFT -> infix("<<", parts);
      case SHIFT_RIGHT -> infix(">>", parts);
      case INDEX -> a + "[" + parts.get(1) + "]";
      case MUX -> "(" + a + " ? " + parts.get(1) + " : " + parts.get(2) + ")";
      case SLICE -> a + "[" + (high == low ? "" : high + ":") + low + "]";
      case CONCAT ->
          "{" + String.join(", ", parts) + (operation.operands().size() > PARTS ? ", ..}" : "}");
    };
  }

  private static String infix(String symbol, List<String> parts) {
    return "(" + parts.get(0) + " " + symbol + " " + parts.get(1) + ")";
  }
}
