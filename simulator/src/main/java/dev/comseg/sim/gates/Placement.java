package dev.comseg.sim.gates;

import dev.comseg.gates.Bank;
import dev.comseg.gates.Circuit;
import dev.comseg.gates.Gate;
import dev.comseg.gates.Node;
import dev.comseg.gates.Node.ReadPort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Numbers a circuit's cells. First come the flip-flops, with whole words of the numbers for each
 * clock. Then comes the rest, each after all that feeds it.
 */
final class Placement {
  /** The banks that share a clock edge and a reset, and their words of {@link CellArray#due}. */
  record Domain(List<Bank> banks, int firstWord, int words) {}

  final List<Domain> domains = new ArrayList<>();
  final CellArray cells;

  /** By the node, or by the port for the cell that stands for a memory's address decoder. */
  private final Map<Object, Integer> numbers = new HashMap<>();

  /** Lays out a circuit with every wire low. */
  Placement(Circuit circuit) {
    Cones cones = new Cones(circuit);
    int firstLogic = placeFlipFlops(circuit);
    int count = firstLogic;
    for (Node node : circuit.nodes()) {
      if (node instanceof Node.MemoryBit bit && !numbers.containsKey(bit.port())) {
        numbers.put(bit.port(), count++);
      }
      boolean needsWire =
          node instanceof Gate gate ? cones.hasWire(gate) : !(node instanceof Node.Port);
      if (needsWire && !numbers.containsKey(node)) {
        numbers.put(node, count++);
      }
    }
    cells = new CellArray(count, firstLogic);
    for (Node node : circuit.nodes()) {
      Integer cell = numbers.get(node);
      if (cell != null && (node instanceof Gate || cell < firstLogic)) {
        cells.connect(cell, wiresOf(cones.of(node).pins()), cones.of(node).table());
      }
    }
  }

  int cellOf(ReadPort port) {
    return Objects.requireNonNull(numbers.get(port));
  }

  int wireOf(Node node) {
    return Objects.requireNonNull(numbers.get(Cones.driverOf(node)));
  }

  int[] wiresOf(List<Node> word) {
    int[] wires = new int[word.size()];
    for (int bit = 0; bit < wires.length; bit++) {
      wires[bit] = wireOf(word.get(bit));
    }
    return wires;
  }

  private int placeFlipFlops(Circuit circuit) {
    Map<List<Object>, List<Bank>> groups = new LinkedHashMap<>();
    for (Bank bank : circuit.banks()) {
      List<Object> key =
          List.of(
              Cones.driverOf(bank.clock()), bank.clocking().rising(), Cones.driverOf(bank.reset()));
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(bank);
    }
    int word = 0;
    for (List<Bank> banks : groups.values()) {
      int count = 0;
      for (Bank bank : banks) {
        for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
          numbers.put(flipFlop.q(), word * Long.SIZE + count++);
        }
      }
      int words = (count + Long.SIZE - 1) / Long.SIZE;
      domains.add(new Domain(banks, word, words));
      word += words;
    }
    return word * Long.SIZE;
  }
}
