package dev.comseg.sim.skip;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is left of an expression when all inputs and registers but some keep their present
 * values. What is left has no wires in it.
 */
final class Folder {
  private final Set<Net> moving;
  private final Set<Ram> writable;
  private final Function<Net, BigInteger> present;
  private final Map<Expr, Expr> done = new HashMap<>();
  private final Map<Expr, Net> names = new HashMap<>();

  Folder(Set<Net> moving, Set<Ram> writable, Function<Net, BigInteger> present) {
    this.moving = moving;
    this.writable = writable;
    this.present = present;
  }

  static boolean is(Expr expr, BigInteger value) {
    return expr instanceof Constant constant && constant.value().equals(value);
  }

  Expr fold(Expr expr) {
    Expr rest = done.get(expr);
    if (rest == null) {
      rest = restOf(expr);
      done.put(expr, rest);
    }
    return rest;
  }

  /** Returns a net that carries something which {@link #fold} has returned, if there is one. */
  @Nullable Net nameOf(Expr rest) {
    return rest instanceof Net net ? net : names.get(rest);
  }

  private Expr restOf(Expr expr) {
    if (expr instanceof Operation operation) {
      return restOfOperation(operation);
    }
    if (expr instanceof RamRead read) {
      Ram ram = read.ram();
      Expr address = fold(read.address());
      if (writable.contains(ram) || !(address instanceof Constant fixed)) {
        return new RamRead(ram, address);
      }
      int at = fixed.value().intValue();
      return new Constant(at < ram.depth() ? ram.contents().get(at) : BigInteger.ZERO, ram.width());
    }
    if (!(expr instanceof Net net) || moving.contains(net)) {
      return expr;
    }
    if (net.kind() != Net.Kind.WIRE) {
      return new Constant(present.apply(net), net.width());
    }
    Expr rest = fold(net.driver());
    names.putIfAbsent(rest, net);
    return rest;
  }

  private Expr restOfOperation(Operation operation) {
    Operator operator = operation.operator();
    if (operator == Operator.MUX && fold(operation.operand(0)) instanceof Constant condition) {
      return fold(operation.operand(condition.value().signum() != 0 ? 1 : 2));
    }
    Expr[] operands = new Expr[operation.operands().size()];
    boolean fixed = true;
    for (int i = 0; i < operands.length; i++) {
      operands[i] = fold(operation.operand(i));
      if (decides(operator, operands[i])) {
        return operands[i];
      }
      fixed &= operands[i] instanceof Constant;
    }
    if (fixed) {
      return new Constant(
          operation.evaluate(operand -> ((Constant) fold(operand)).value()), operation.width());
    }
    if (operator == Operator.MUX
        && operands[1] instanceof Constant ifHigh
        && is(operands[2], ifHigh.value())) {
      return ifHigh;
    }
    return operator == Operator.SLICE
        ? Operation.slice(operands[0], operation.offset(), operation.width())
        : Operation.of(operator, operands);
  }

  /** Whether one operand is the result, whatever the other may be. */
  private static boolean decides(Operator operator, Expr operand) {
    return operand instanceof Constant constant
        && ((operator == Operator.AND && constant.value().signum() == 0)
            || (operator == Operator.OR && constant.value().bitCount() == operand.width()));
  }
}
