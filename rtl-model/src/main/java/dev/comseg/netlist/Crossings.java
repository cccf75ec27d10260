package dev.comseg.netlist;

import java.util.ArrayList;
import java.util.HashMap;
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
   * @param value the wire that declares it, or else the register or memory word that is read
   * @param clock the source of the reader's clock
   */
  public record Crossing(Expr value, String fromClock, Net clock, String reader) {
    public String signal() {
      return value instanceof RamRead word ? word.ram().path() : value.toString();
    }

    public String toClock() {
      return clock.path();
    }

    /** Returns what makes it safe, in the designer's words; null if it is not declared. */
    public @Nullable String safeguard() {
      return value instanceof Net net && net.isCrossing() ? net.safeguard() : null;
    }
  }

  private final Netlist netlist;
  private final Map<Object, Net> writtenOn = new HashMap<>();

  Crossings(Netlist netlist) {
    this.netlist = netlist;
    for (ClockedProcess process : netlist.processes()) {
      Net clock = Clocks.source(process.clocking().clock());
      process.registers().forEach(register -> writtenOn.put(register, clock));
      Statement.forEach(
          process.body(),
          statement -> {
            if (statement instanceof Statement.Write write) {
              writtenOn.put(write.ram(), clock);
            }
          });
    }
  }

  /** Returns every crossing, once for each process that reads it. */
  public static List<Crossing> of(Netlist netlist) {
    return new Crossings(netlist).all();
  }

  List<Crossing> all() {
    List<Crossing> found = new ArrayList<>();
    for (ClockedProcess process : netlist.processes()) {
      Net clock = Clocks.source(process.clocking().clock());
      List<Expr> read = new ArrayList<>();
      Statement.forEach(process.body(), statement -> read.addAll(statement.expressions()));
      if (process.clocking().reset() != null) {
        read.add(process.clocking().reset());
      }
      for (Expr expr : Expr.cone(read, each -> !isDeclared(each))) {
        String others = otherClocks(isDeclared(expr) ? coneOf(expr) : List.of(expr), clock);
        if (!others.isEmpty()) {
          found.add(new Crossing(expr, others, clock, process.scope()));
        }
      }
    }
    return found;
  }

  /** Names the clocks, but for one, that write any of these values. */
  String otherClocks(List<Expr> values, Net clock) {
    Set<String> others = new TreeSet<>();
    for (Expr state : values) {
      Net other = writtenOn.get(state instanceof RamRead word ? word.ram() : state);
      if (other != null && other != clock) {
        others.add(other.path());
      }
    }
    return others.isEmpty() ? "" : String.join(", ", others);
  }

  static List<Expr> coneOf(Expr value) {
    return Expr.cone(List.of(value), any -> true);
  }

  private static boolean isDeclared(Expr expr) {
    return expr instanceof Net net && net.isCrossing();
  }
}
