package dev.comseg.bench.drive.cosim;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the registers that one input bit forces to a value if it is held, whatever state the design
 * was in. That is what a reset does, be it synchronous, asynchronous or behind a synchroniser.
 */
final class ForcedRegisters {
  /** A value of which some bits are known. The others are 0 in {@code levels}. */
  private record Partial(BigInteger known, BigInteger levels) {
    static final Partial UNKNOWN = new Partial(BigInteger.ZERO, BigInteger.ZERO);

    static Partial of(BigInteger value, int width) {
      return new Partial(Constant.ones(width), value);
    }

    BigInteger zeros() {
      return known.andNot(levels);
    }

    boolean isWhole(int width) {
      return known.bitCount() == width;
    }

    Partial either(Partial other) {
      BigInteger agreed = known.and(other.known).andNot(levels.xor(other.levels));
      return new Partial(agreed, levels.and(agreed));
    }
  }

  private final Map<Expr, Partial> forced = new HashMap<>();
  private final Map<Expr, Partial> values = new HashMap<>();

  private ForcedRegisters() {}

  /** Returns how many registers are forced. */
  static int count(Netlist netlist, Net input, int bit, boolean high) {
    ForcedRegisters analysis = new ForcedRegisters();
    BigInteger mask = BigInteger.ONE.shiftLeft(bit);
    analysis.forced.put(input, new Partial(mask, high ? mask : BigInteger.ZERO));
    for (int before = 0; before < analysis.forced.size(); analysis.values.clear()) {
      before = analysis.forced.size();
      netlist.processes().forEach(analysis::clock);
    }
    return analysis.forced.size() - 1;
  }

  private void clock(ClockedProcess process) {
    Net reset = process.clocking().reset();
    boolean inReset = reset != null && valueOf(reset).levels().signum() != 0;
    for (Net register : process.registers()) {
      Partial next =
          inReset
              ? Partial.of(register.initial(), register.width())
              : after(process.body(), register, Partial.UNKNOWN);
      if (next.known().signum() != 0) {
        forced.put(register, next);
      }
    }
  }

  private Partial after(List<Statement> block, Net register, Partial before) {
    Partial next = before;
    for (Statement statement : block) {
      if (statement instanceof Statement.Assign assign && assign.register() == register) {
        next = valueOf(assign.value());
      } else if (statement instanceof Statement.If branch) {
        next =
            choose(
                valueOf(branch.condition()),
                after(branch.then(), register, next),
                after(branch.otherwise(), register, next));
      }
    }
    return next;
  }

  private static Partial choose(Partial condition, Partial ifHigh, Partial ifLow) {
    if (!condition.isWhole(1)) {
      return ifHigh.either(ifLow);
    }
    return condition.levels().signum() != 0 ? ifHigh : ifLow;
  }

  private Partial valueOf(Expr expr) {
    Partial value = values.get(expr);
    if (value == null) {
      if (expr instanceof Constant constant) {
        value = Partial.of(constant.value(), expr.width());
      } else if (expr instanceof Operation operation) {
        value = evaluate(operation);
      } else if (expr instanceof Net net && net.kind() == Net.Kind.WIRE) {
        value = valueOf(net.driver());
      } else {
        value = forced.getOrDefault(expr, Partial.UNKNOWN);
      }
      values.put(expr, value);
    }
    return value;
  }

  private Partial evaluate(Operation operation) {
    Partial a = valueOf(operation.operand(0));
    Partial b = valueOf(operation.operand(Math.min(1, operation.operands().size() - 1)));
    return switch (operation.operator()) {
      case NOT -> new Partial(a.known(), a.zeros());
      case AND -> from(a.zeros().or(b.zeros()), a.levels().and(b.levels()));
      case OR -> from(a.zeros().and(b.zeros()), a.levels().or(b.levels()));
      case MUX -> choose(a, b, valueOf(operation.operand(2)));
      case SLICE, CONCAT ->
          new Partial(
              operation.evaluate(part -> valueOf(part).known()),
              operation.evaluate(part -> valueOf(part).levels()));
      default ->
          operation.operands().stream().allMatch(part -> valueOf(part).isWhole(part.width()))
              ? Partial.of(operation.evaluate(part -> valueOf(part).levels()), operation.width())
              : Partial.UNKNOWN;
    };
  }

  private static Partial from(BigInteger zeros, BigInteger ones) {
    return new Partial(zeros.or(ones), ones);
  }
}
