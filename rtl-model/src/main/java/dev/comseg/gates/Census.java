package dev.comseg.gates;

import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The cells of one block of a circuit, without those of the blocks inside it; or of them all. */
public final class Census {
  private final Netlist netlist;
  private final Circuit circuit;
  private final String name;
  private final Predicate<String> chosen;

  private Census(Netlist netlist, Circuit circuit, String name, Predicate<String> chosen) {
    this.netlist = netlist;
    this.circuit = circuit;
    this.name = name;
    this.chosen = chosen;
  }

  /** Counts the whole design. */
  public static Census of(Netlist netlist) {
    return new Census(netlist, Circuit.of(netlist), netlist.name(), block -> true);
  }

  /** Counts each block, after the one around it. */
  public List<Census> blocks() {
    return netlist.scopes().stream()
        .map(block -> new Census(netlist, circuit, block, block::equals))
        .toList();
  }

  public String name() {
    return name;
  }

  public int gates(Gate.Kind kind) {
    int count = 0;
    for (Node node : circuit.nodes()) {
      if (node instanceof Gate gate && gate.kind() == kind && chosen.test(gate.block())) {
        count++;
      }
    }
    return count;
  }

  public int flipFlops() {
    return circuit.banks().stream()
        .filter(bank -> chosen.test(bank.block()))
        .mapToInt(bank -> bank.flipFlops().size())
        .sum();
  }

  /** Returns the bits of the RAMs, or of the ROMs. */
  public long memoryBits(boolean writable) {
    Set<Ram> written = new HashSet<>();
    circuit.banks().forEach(bank -> bank.writes().forEach(port -> written.add(port.ram())));
    return netlist.rams().stream()
        .filter(ram -> chosen.test(ram.scope()) && written.contains(ram) == writable)
        .mapToLong(ram -> (long) ram.depth() * ram.width())
        .sum();
  }

  /** Of equal paths, one to a register wins. */
  public DeepestPath deepest() {
    Arrivals arrivals = Arrivals.within(circuit, chosen);
    return arrivals.into(circuit.banks()).orDeeper(arrivals.into(circuit.signals()));
  }
}
