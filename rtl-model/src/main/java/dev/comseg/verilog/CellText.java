package dev.comseg.verilog;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Prints the gates and registers of a gate netlist as primitives and cells. */
final class CellText {
  private final Set<Net> gates;
  private final UnaryOperator<String> newModule;
  private final Map<String, String> moduleOfCell = new LinkedHashMap<>();
  private final Map<String, String> modules = new LinkedHashMap<>();

  /** Takes the wires that are gates, and what gives a cell its module's name. */
  CellText(Set<Net> gates, UnaryOperator<String> newModule) {
    this.gates = gates;
    this.newModule = newModule;
  }

  /** Returns the text of each cell that has been used, by its module's name. */
  Map<String, String> modules() {
    return modules;
  }

  /** Whether a wire is a gate still, and has not been folded into a plain connection. */
  boolean isGate(Net wire, Expr value) {
    return gates.contains(wire)
        && value instanceof Operation gate
        && gate.operator() != Operator.SLICE;
  }

  String gate(Net wire, Operation gate, LocalNames names) {
    ExpressionText text = new ExpressionText(names);
    String output = names.of(wire);
    String cell =
        gate.operator() == Operator.MUX
            ? module("mux", "mux.v", "") + " " + names.fresh(output + "_cell")
            : gate.operator().name().toLowerCase(Locale.ROOT);
    String inputs =
        gate.operands().stream().map(pin -> ", " + text.of(pin)).collect(Collectors.joining());
    return cell + " (" + output + inputs + ");\n";
  }

  /** Returns a cell for each bit that a process assigns; nothing for a memory's write port. */
  String flipFlops(ClockedProcess process, LocalNames names) {
    Map<Net, Expr> next = new LinkedHashMap<>();
    Statement.forEach(
        process.body(),
        statement -> {
          // The last assignment is the one outside reset.
          if (statement instanceof Statement.Assign assign) {
            next.put(assign.register(), assign.value());
          }
        });
    StringBuilder out = new StringBuilder();
    next.forEach(
        (q, d) -> {
          for (int bit = 0; bit < q.width(); bit++) {
            out.append(flipFlop(process.clocking(), (Net) d, q, bit, names));
          }
        });
    return out.toString();
  }

  private String flipFlop(Clocking clocking, Net d, Net q, int bit, LocalNames names) {
    String module =
        clocking.rising()
            ? module("rising_dff", "dff.v", "posedge")
            : module("falling_dff", "dff.v", "negedge");
    String select = q.width() == 1 ? "" : "[" + bit + "]";
    Net reset = Objects.requireNonNull(clocking.reset());
    return Syntax.instance(
        module + (q.initial().testBit(bit) ? " #(1'b1)" : ""),
        names.fresh("_" + q.name() + "_ff" + bit),
        List.of(
            ".clk(" + names.of(clocking.clock()) + ")",
            ".reset(" + names.of(reset) + ")",
            ".d(" + names.of(d) + select + ")",
            ".q(" + names.of(q) + select + ")"));
  }

  private String module(String cell, String template, String edge) {
    String module = moduleOfCell.computeIfAbsent(cell, newModule);
    modules.computeIfAbsent(
        module, key -> Template.load(template, Map.of("module", module, "edge", edge)));
    return module;
  }
}
