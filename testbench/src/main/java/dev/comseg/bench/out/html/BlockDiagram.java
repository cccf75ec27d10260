package dev.comseg.bench.out.html;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The blocks directly inside one scope of a netlist, and the signals that run between them. */
final class BlockDiagram {
  static final String INPUTS = "(inputs)";
  static final String OUTPUTS = "(outputs)";
  static final String OWN_STATE = "(own state)";

  /** A scope, with all that lies below it counted in. */
  record Block(
      String name, int flipFlops, int memoryBits, List<String> clocks, List<String> state) {}

  record Link(String from, String to, Set<String> signals) {}

  record Diagram(String scope, List<Block> blocks, List<Link> links) {}

  private final Netlist netlist;
  private final String scope;
  private final Map<List<String>, Link> links = new LinkedHashMap<>();
  private final Map<String, Set<Expr>> seenBy = new LinkedHashMap<>();

  private BlockDiagram(Netlist netlist, String scope) {
    this.netlist = netlist;
    this.scope = scope;
  }

  /** Returns a diagram for each scope that has blocks in it, the top one first. */
  static List<Diagram> of(Netlist netlist) {
    return netlist.scopes().stream()
        .filter(scope -> netlist.scopes().stream().anyMatch(other -> other.startsWith(scope + ".")))
        .map(scope -> new BlockDiagram(netlist, scope).draw())
        .toList();
  }

  private Diagram draw() {
    findLinks();
    Set<String> names = new LinkedHashSet<>(List.of(INPUTS));
    netlist.scopes().stream()
        .filter(other -> other.startsWith(scope + "."))
        .forEach(other -> names.add(blockOf(other, INPUTS)));
    names.addAll(List.of(OWN_STATE, OUTPUTS));
    names.removeIf(
        name -> name.startsWith("(") && links.keySet().stream().noneMatch(e -> e.contains(name)));
    return new Diagram(
        scope, names.stream().map(this::block).toList(), List.copyOf(links.values()));
  }

  /** Clocks and resets go everywhere, and are not drawn. */
  private void findLinks() {
    for (Net net : netlist.nets()) {
      if (!net.scope().equals(scope)) {
        net.operands().forEach(driver -> trace(driver, blockOf(net.scope(), OUTPUTS)));
      } else if (net.port() == Net.Port.OUT) {
        trace(net, OUTPUTS);
      }
    }
    for (ClockedProcess process : netlist.processes()) {
      String reader = blockOf(process.scope(), OUTPUTS);
      Statement.forEach(
          process.body(), statement -> statement.expressions().forEach(e -> trace(e, reader)));
    }
  }

  /** Follows a value back to the blocks that make it. The scope's own wires are mere glue. */
  private void trace(Expr value, String reader) {
    Set<Expr> seen =
        seenBy.computeIfAbsent(reader, r -> Collections.newSetFromMap(new IdentityHashMap<>()));
    if (!seen.add(value)) {
      return;
    }
    if (value instanceof Net net && !isGlue(net)) {
      boolean isPin = net.scope().equals(scope) && net.port() == Net.Port.IN;
      link(isPin ? INPUTS : blockOf(net.scope(), INPUTS), reader, net.name());
      return;
    }
    if (value instanceof RamRead read) {
      link(blockOf(read.ram().scope(), INPUTS), reader, read.ram().name());
    }
    value.operands().forEach(operand -> trace(operand, reader));
  }

  private boolean isGlue(Net net) {
    return net.scope().equals(scope) && net.kind() == Net.Kind.WIRE && net.port() != Net.Port.IN;
  }

  private void link(String from, String to, String signal) {
    boolean passesBy = from.equals(INPUTS) && to.equals(OUTPUTS);
    if (!from.equals(to) && !passesBy) {
      links
          .computeIfAbsent(List.of(from, to), ends -> new Link(from, to, new LinkedHashSet<>()))
          .signals
          .add(signal);
    }
  }

  /** Returns the block of this diagram in which a scope lies. */
  private String blockOf(String other, String ifOutside) {
    if (other.startsWith(scope + ".")) {
      return other.substring(scope.length() + 1).split("\\.", -1)[0];
    }
    return other.equals(scope) ? OWN_STATE : ifOutside;
  }

  private Block block(String name) {
    Set<String> clocks = new LinkedHashSet<>();
    List<String> state = new ArrayList<>();
    int flipFlops = 0;
    int memoryBits = 0;
    for (Ram ram : netlist.rams()) {
      if (blockOf(ram.scope(), "").equals(name)) {
        memoryBits += ram.depth() * ram.width();
        state.add(ram.name() + " (" + ram.depth() + " × " + ram.width() + ")");
      }
    }
    for (ClockedProcess process : netlist.processes()) {
      if (blockOf(process.scope(), "").equals(name)) {
        String edge = process.clocking().rising() ? "rising " : "falling ";
        clocks.add(edge + process.clocking().clock().name());
        for (Net register : process.registers()) {
          flipFlops += register.width();
          state.add(register.name() + (register.width() > 1 ? " (" + register.width() + ")" : ""));
        }
      }
    }
    return new Block(name, flipFlops, memoryBits, List.copyOf(clocks), state);
  }
}
