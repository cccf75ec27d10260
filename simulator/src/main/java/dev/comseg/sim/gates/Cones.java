package dev.comseg.sim.gates;

import dev.comseg.gates.Bank;
import dev.comseg.gates.Circuit;
import dev.comseg.gates.Gate;
import dev.comseg.gates.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gathers a circuit's gates into cones, as an FPGA's tools do into look-up tables. A gate that has
 * one reader joins that reader's cone if there is room, and an inverter joins all of its readers'.
 */
final class Cones {
  private final Map<Node, Integer> readers = new HashMap<>();
  private final Map<Node, Cone> cones = new HashMap<>();

  /** What needs a wire of its own: something other than a cone reads it, or it is a cone's pin. */
  private final Set<Node> wired = new HashSet<>();

  Cones(Circuit circuit) {
    circuit.signals().values().forEach(this::wire);
    for (Bank bank : circuit.banks()) {
      wire(List.of(bank.clock(), bank.reset()));
      bank.writes().forEach(port -> wire(port.inputs()));
      bank.flipFlops().forEach(flipFlop -> read(flipFlop.d()));
    }
    for (Node node : circuit.nodes()) {
      if (node instanceof Gate) {
        node.inputs().forEach(this::read);
      } else if (node instanceof Node.MemoryBit) {
        wire(node.inputs());
      }
    }
    for (Node node : circuit.nodes()) {
      if (node instanceof Gate gate) {
        cones.put(gate, coneOf(gate.kind(), gate.inputs()));
      }
    }
    for (Bank bank : circuit.banks()) {
      for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
        cones.put(flipFlop.q(), coneOf(Gate.Kind.XOR, List.of(flipFlop.d(), flipFlop.q())));
      }
    }
  }

  /** Looks through the ports between blocks. */
  static Node driverOf(Node node) {
    return node instanceof Node.Port port ? driverOf(port.driver()) : node;
  }

  boolean hasWire(Gate gate) {
    return wired.contains(gate);
  }

  /** For a gate, its output. For a flip-flop's Q, whether the next clock edge will flip it. */
  Cone of(Node node) {
    return Objects.requireNonNull(cones.get(node));
  }

  private Cone coneOf(Gate.Kind kind, List<Node> inputs) {
    List<Cone> feeding = new ArrayList<>();
    for (Node input : inputs) {
      Node driver = driverOf(input);
      feeding.add(joinsItsReader(driver) ? of(driver) : cutAt(driver));
    }
    while (Cone.pinsOf(feeding).size() > Cone.MOST_PINS) {
      int widest = 0;
      for (int i = 1; i < feeding.size(); i++) {
        widest = feeding.get(i).pins().size() > feeding.get(widest).pins().size() ? i : widest;
      }
      feeding.set(widest, cutAt(driverOf(inputs.get(widest))));
    }
    return Cone.join(kind, feeding);
  }

  private boolean joinsItsReader(Node node) {
    return node instanceof Gate gate
        && (of(gate).pins().size() <= 1
            || (readers.getOrDefault(gate, 0) == 1 && !wired.contains(gate)));
  }

  private Cone cutAt(Node node) {
    wired.add(node);
    return Cone.of(node);
  }

  private void read(Node node) {
    readers.merge(driverOf(node), 1, Integer::sum);
  }

  private void wire(List<Node> nodes) {
    nodes.forEach(node -> wired.add(driverOf(node)));
  }
}
