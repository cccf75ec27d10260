package dev.comseg.sim.verilog;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.RamRead;
import dev.comseg.sim.Simulation;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The logic that drives a scope's inputs. When a master's clock rises, its slave sees the clock
 * first and the master's new data after it, yet both have happened by the time we look. To tell
 * them apart, this works out the inputs as they were before any register had answered.
 */
final class InputLogic {
  private final Simulation simulation;
  private final List<Net> inputs;
  private final Map<Expr, Boolean> followsOutside = new HashMap<>();

  /**
   * The nets that feed the inputs and that only registers move, each with its place in a bundle.
   */
  private final Map<Net, Integer> stateOffsets = new LinkedHashMap<>();

  private final Bundle state;
  private int stateWidth;

  InputLogic(Simulation simulation, List<Net> inputs) {
    this.simulation = simulation;
    this.inputs = inputs;
    Set<Expr> seen = new HashSet<>();
    inputs.forEach(input -> findState(input, seen));
    state =
        new Bundle(stateOffsets.keySet().stream().map(n -> simulation.probe(n.path())).toList());
  }

  /** Returns the nets around the scope that must be sampled at each of their changes. */
  Set<Net> sampled() {
    return stateOffsets.keySet();
  }

  /** Given the inputs as they are now, returns them as they were before registers last moved. */
  BigInteger beforeRegistersMoved(BigInteger settled) {
    BigInteger before = state.value();
    if (state.sample().signum() == 0) {
      return settled;
    }
    Map<Expr, BigInteger> known = new HashMap<>();
    stateOffsets.forEach(
        (net, offset) -> known.put(net, before.shiftRight(offset).and(Constant.ones(net.width()))));
    BigInteger all = BigInteger.ZERO;
    for (int i = inputs.size() - 1; i >= 0; i--) {
      all = all.shiftLeft(inputs.get(i).width()).or(valueOf(inputs.get(i), known));
    }
    return all;
  }

  private BigInteger valueOf(Expr expr, Map<Expr, BigInteger> known) {
    BigInteger value = known.get(expr);
    if (value != null) {
      return value;
    }
    if (expr instanceof Net net) {
      value = isComputed(net) ? valueOf(net.driver(), known) : simulation.probe(net.path()).value();
    } else if (expr instanceof Operation operation) {
      value = operation.evaluate(operand -> valueOf(operand, known));
    } else {
      value = ((Constant) expr).value();
    }
    known.put(expr, value);
    return value;
  }

  private void findState(Expr expr, Set<Expr> seen) {
    if (!seen.add(expr)) {
      return;
    }
    if (expr instanceof Net net && !followsOutside(net)) {
      stateOffsets.put(net, stateWidth);
      stateWidth += net.width();
    } else if (!(expr instanceof Net net) || isComputed(net)) {
      expr.operands().forEach(operand -> findState(operand, seen));
    }
  }

  /** Whether a value depends on an input of the whole design, with no register on the way. */
  private boolean followsOutside(Expr expr) {
    Boolean follows = followsOutside.get(expr);
    if (follows == null) {
      follows =
          (expr instanceof Net net && net.kind() == Net.Kind.INPUT)
              || expr.operands().stream().anyMatch(this::followsOutside);
      followsOutside.put(expr, follows);
    }
    return follows;
  }

  /** No probe reaches into a memory, so a wire that reads one is taken as it is now. */
  private static boolean isComputed(Net net) {
    return net.kind() == Net.Kind.WIRE && !readsMemory(net.driver(), new HashSet<>());
  }

  private static boolean readsMemory(Expr expr, Set<Expr> seen) {
    return expr instanceof RamRead
        || (expr instanceof Operation
            && seen.add(expr)
            && expr.operands().stream().anyMatch(operand -> readsMemory(operand, seen)));
  }
}
