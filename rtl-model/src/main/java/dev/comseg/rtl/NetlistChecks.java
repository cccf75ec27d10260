package dev.comseg.rtl;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Crossings;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Looks for the mistakes that show only once the whole design is known. */
final class NetlistChecks {
  private final Netlist netlist;
  private final Function<String, Origin> origins;
  private final Set<Object> declared = new HashSet<>();

  /** False while the walk is still below an expression, true once it is done with it. */
  private final Map<Expr, Boolean> visited = new HashMap<>();

  private final List<Net> trail = new ArrayList<>();

  NetlistChecks(Netlist netlist, Function<String, Origin> origins) {
    this.netlist = netlist;
    this.origins = origins;
    declared.addAll(netlist.nets());
    declared.addAll(netlist.rams());
  }

  void run() {
    netlist.nets().forEach(this::requireDriver);
    netlist.nets().forEach(this::walk);
    for (ClockedProcess process : netlist.processes()) {
      walk(process.clocking().clock());
      if (process.clocking().reset() != null) {
        walk(process.clocking().reset());
      }
      Statement.forEach(process.body(), statement -> statement.expressions().forEach(this::walk));
    }
    Crossings.of(netlist).forEach(this::requireSafeguard);
  }

  private void requireDriver(Net net) {
    if (net.kind() == Net.Kind.WIRE && net.operands().isEmpty()) {
      throw new ElaborationException(
          origins.apply(net.path()),
          net + " has no driver",
          net.port() == Net.Port.IN
              ? "Call connect(\"" + net.name() + "\", ..) on its scope"
              : "Call drive(..) on it");
    }
  }

  private void walk(Expr expr) {
    Boolean done = visited.putIfAbsent(expr, false);
    if (done != null && done) {
      return;
    }
    if (expr instanceof RamRead read) {
      requireOwn(read.ram(), read.ram().path());
    }
    if (expr instanceof Net net) {
      requireOwn(net, net.path());
      // Only a wire can be used before it is driven, so every loop comes back to one.
      if (done != null) {
        throw loopThrough(net);
      }
      trail.add(net);
    }
    expr.operands().forEach(this::walk);
    if (expr instanceof Net) {
      trail.remove(trail.size() - 1);
    }
    visited.put(expr, true);
  }

  private ElaborationException loopThrough(Net wire) {
    StringBuilder loop = new StringBuilder();
    for (Net step : trail.subList(trail.indexOf(wire), trail.size())) {
      loop.append(step).append(" <- ");
    }
    return new ElaborationException(
        origins.apply(wire.path()),
        "Combinational loop: " + loop + wire,
        "Break it with a register");
  }

  private void requireOwn(Object part, String path) {
    if (!declared.contains(part)) {
      throw new ElaborationException(
          path + " belongs to another design", "Describe it again inside " + netlist.name());
    }
  }

  private void requireSafeguard(Crossings.Crossing crossing) {
    if (crossing.safeguard() == null) {
      throw new ElaborationException(
          origins.apply(crossing.signal()),
          crossing.signal()
              + " changes on "
              + crossing.fromClock()
              + ", but "
              + crossing.reader()
              + " reads it on "
              + crossing.toClock(),
          "Pass it through scope.synchronise(..), or say why it is safe with scope.crossing(..)");
    }
  }
}
