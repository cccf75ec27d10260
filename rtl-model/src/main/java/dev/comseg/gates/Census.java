package dev.comseg.gates;

import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import dev.comseg.rtl.GateReport;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Counts the cells of a circuit. */
public final class Census {
  private final Netlist netlist;
  private final Circuit circuit;
  private final Set<Ram> written = new HashSet<>();

  public Census(Netlist netlist, Circuit circuit) {
    this.netlist = netlist;
    this.circuit = circuit;
    circuit.banks().forEach(bank -> bank.writes().forEach(port -> written.add(port.ram())));
  }

  /** Counts what lies in the chosen blocks, and reports it under a name. */
  public GateReport.Counts count(String name, Predicate<String> chosen) {
    return new GateReport.Counts(
        name,
        gates(chosen, Gate.Kind.AND),
        gates(chosen, Gate.Kind.OR),
        gates(chosen, Gate.Kind.XOR),
        gates(chosen, Gate.Kind.NOT),
        gates(chosen, Gate.Kind.MUX),
        circuit.banks().stream()
            .filter(bank -> chosen.test(bank.block()))
            .mapToInt(bank -> bank.flipFlops().size())
            .sum(),
        memoryBits(chosen, /* writable= */ true),
        memoryBits(chosen, /* writable= */ false),
        DeepestPath.of(circuit, chosen));
  }

  private int gates(Predicate<String> chosen, Gate.Kind kind) {
    int count = 0;
    for (Node node : circuit.nodes()) {
      if (node instanceof Gate gate && gate.kind() == kind && chosen.test(gate.block())) {
        count++;
      }
    }
    return count;
  }

  private long memoryBits(Predicate<String> chosen, boolean writable) {
    return netlist.rams().stream()
        .filter(ram -> chosen.test(ram.scope()) && written.contains(ram) == writable)
        .mapToLong(ram -> (long) ram.depth() * ram.width())
        .sum();
  }
}
