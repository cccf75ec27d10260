package dev.comseg.netlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places where a register reads state that another clock writes. Both edges of a clock,
 * and its plain or inverted copies, count as one clock. Inputs belong to no clock: their setup and
 * hold times are the outside world's to keep.
 */
public final class Crossings {
  /**
   * One crossing.
   *
   * @param signal the wire that declares it, or else the register or memory that is read
   * @param safeguard what makes it safe; null if it is not declared
   */
  public record Crossing(
      String signal, String fromClock, String toClock, String reader, @Nullable String safeguard) {}

  private final Map<Object, Net> writtenOn = new HashMap<>();
  private final List<Crossing> found = new ArrayList<>();

  private Crossings(Netlist netlist) {
    for (ClockedProcess process : netlist.processes()) {
      Net clock = source(process.clocking().clock());
      process.registers().forEach(register -> writtenOn.put(register, clock));
      Statement.forEach(
          process.body(),
          statement -> {
            if (statement instanceof Statement.Write write) {
              writtenOn.put(write.ram(), clock);
            }
          });
    }
    netlist.processes().forEach(this::inspect);
  }

  /** Returns every crossing, once for each process that reads it. */
  public static List<Crossing> of(Netlist netlist) {
    return new Crossings(netlist).found;
  }

  private void inspect(ClockedProcess process) {
    Net clock = source(process.clocking().clock());
    List<Expr> read = new ArrayList<>();
    Statement.forEach(process.body(), statement -> read.addAll(statement.expressions()));
    if (process.clocking().reset() != null) {
      read.add(process.clocking().reset());
    }
    for (Expr expr : cone(read, /* stopAtCrossings= */ true)) {
      boolean declared = expr instanceof Net net && net.isCrossing();
      Set<String> others = new TreeSet<>();
      for (Expr state : declared ? cone(List.of(expr), false) : List.of(expr)) {
        Net other = writtenOn.get(state instanceof RamRead word ? word.ram() : state);
        if (other != null && other != clock) {
          others.add(other.path());
        }
      }
      if (!others.isEmpty()) {
        found.add(
            new Crossing(
                expr instanceof RamRead word ? word.ram().path() : expr.toString(),
                String.join(", ", others),
                clock.path(),
                process.scope(),
                declared ? ((Net) expr).safeguard() : null));
      }
    }
  }

  private static List<Expr> cone(List<Expr> roots, boolean stopAtCrossings) {
    Set<Expr> seen = new HashSet<>();
    List<Expr> cone = new ArrayList<>();
    Deque<Expr> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Expr expr = pending.remove();
      if (seen.add(expr)) {
        cone.add(expr);
        if (!(stopAtCrossings && expr instanceof Net net && net.isCrossing())) {
          pending.addAll(expr.operands());
        }
      }
    }
    return cone;
  }

  /** Follows a clock back through copies and inverters. */
  private static Net source(Net clock) {
    Net source = clock;
    Expr at = clock;
    while (at instanceof Net net
        ? net.kind() == Net.Kind.WIRE
        : at instanceof Operation operation && operation.operator() == Operator.NOT) {
      at = at.operands().get(0);
      source = at instanceof Net copy ? copy : source;
    }
    return source;
  }
}
