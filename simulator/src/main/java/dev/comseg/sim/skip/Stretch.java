package dev.comseg.sim.skip;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Evaluates many cycles at once, in which every value lies on a straight line. Each operation
 * shortens the stretch to the cycles for which its result does too: until a sum would wrap, or a
 * comparison turn. A stretch of one cycle is always right, whatever the slopes say.
 */
final class Stretch {
  /** In the stretch's cycle n, counted from 0, {@code value + n * slope}. */
  record Ramp(BigInteger value, BigInteger slope) {
    static Ramp level(BigInteger value) {
      return new Ramp(value, BigInteger.ZERO);
    }

    BigInteger after(long cycles) {
      return value.add(slope.multiply(BigInteger.valueOf(cycles)));
    }
  }

  private final Map<Net, Ramp> registers = new HashMap<>();
  private final Map<Expr, Ramp> known = new HashMap<>();
  private long length;

  Stretch(List<Net> nets, List<Ramp> ramps, long longest) {
    for (int i = 0; i < nets.size(); i++) {
      registers.put(nets.get(i), ramps.get(i));
    }
    length = longest;
  }

  long length() {
    return length;
  }

  /** Acts on a clock edge. */
  void execute(List<Statement> statements) {
    Map<Net, Ramp> next = new HashMap<>();
    collect(statements, next);
    registers.putAll(next);
    known.clear();
  }

  /** Returns a value, and ends the stretch before that changes. */
  BigInteger steady(Expr expr) {
    Ramp ramp = rampOf(expr);
    if (ramp.slope().signum() != 0) {
      length = 1;
    }
    return ramp.value();
  }

  Ramp rampOf(Expr expr) {
    if (!(expr instanceof Operation operation)) {
      return expr instanceof Constant constant
          ? Ramp.level(constant.value())
          : Objects.requireNonNull(registers.get((Net) expr));
    }
    Ramp ramp = known.get(expr);
    if (ramp == null) {
      ramp = apply(operation);
      known.put(expr, ramp);
    }
    return ramp;
  }

  private void collect(List<Statement> statements, Map<Net, Ramp> next) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.If branch) {
        collect(
            steady(branch.condition()).signum() != 0 ? branch.then() : branch.otherwise(), next);
      } else if (statement instanceof Statement.Assign assign) {
        next.put(assign.register(), rampOf(assign.value()));
      }
    }
  }

  private Ramp apply(Operation operation) {
    Ramp a = rampOf(operation.operand(0));
    return switch (operation.operator()) {
      case NOT -> new Ramp(valueOf(operation), a.slope().negate());
      case ADD -> wrapping(operation, a.slope().add(slopeOf(operation, 1)));
      case SUBTRACT -> wrapping(operation, a.slope().subtract(slopeOf(operation, 1)));
      case EQUAL, LESS -> {
        Ramp b = rampOf(operation.operand(1));
        untilTheSignChanges(a.value().subtract(b.value()), a.slope().subtract(b.slope()));
        yield Ramp.level(valueOf(operation));
      }
      case MUX -> rampOf(operation.operand(steady(operation.operand(0)).signum() != 0 ? 1 : 2));
      case SLICE -> {
        if (operation.offset() == 0) {
          yield wrapping(operation, a.slope());
        }
        // The upper bits stand still until the lower ones carry.
        untilItWraps(
            a.value().and(Constant.ones(operation.offset())), a.slope(), operation.offset());
        yield Ramp.level(valueOf(operation));
      }
      case CONCAT -> {
        BigInteger slope = BigInteger.ZERO;
        for (Expr part : operation.operands()) {
          slope = slope.shiftLeft(part.width()).add(rampOf(part).slope());
        }
        yield new Ramp(valueOf(operation), slope);
      }
      default -> Ramp.level(operation.evaluate(this::steady));
    };
  }

  private BigInteger valueOf(Operation operation) {
    return operation.evaluate(operand -> rampOf(operand).value());
  }

  private BigInteger slopeOf(Operation operation, int operand) {
    return rampOf(operation.operand(operand)).slope();
  }

  private Ramp wrapping(Operation operation, BigInteger slope) {
    BigInteger value = valueOf(operation);
    untilItWraps(value, slope, operation.width());
    return new Ramp(value, slope);
  }

  private void untilItWraps(BigInteger value, BigInteger slope, int width) {
    if (slope.signum() != 0) {
      BigInteger room = slope.signum() > 0 ? Constant.ones(width).subtract(value) : value;
      shorten(room.divide(slope.abs()).add(BigInteger.ONE));
    }
  }

  private void untilTheSignChanges(BigInteger value, BigInteger slope) {
    if (slope.signum() != 0 && slope.signum() != value.signum()) {
      BigInteger room = value.abs().subtract(BigInteger.ONE).max(BigInteger.ZERO);
      shorten(room.divide(slope.abs()).add(BigInteger.ONE));
    }
  }

  private void shorten(BigInteger cycles) {
    length = cycles.min(BigInteger.valueOf(length)).longValue();
  }
}
