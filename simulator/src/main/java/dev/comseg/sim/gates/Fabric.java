package dev.comseg.sim.gates;

import dev.comseg.gates.Circuit;
import dev.comseg.gates.Gate;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Ram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A circuit laid out in arrays, with the level on each of its wires. A wire is numbered after the
 * wires that its gate reads. The engines decide when a gate's output reaches its wire.
 */
final class Fabric {
  private static final int PINS = 3;

  /** 0 or 1 for each wire. */
  final byte[] levels;

  final Levels words;

  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Ram, MemoryMacro> memories = new HashMap<>();

  /** The wires on each gate's pins; wire 0, which is tied low, on those that it lacks. */
  private final int[] pins;

  /** For each gate, the output for each combination of its pins, one to a bit. */
  private final byte[] truthTables;

  private final MemoryMacro.Output[] memoryOutputs;
  private final int[][] readers;

  /** Lays out a circuit as it is at power-on. */
  Fabric(Circuit circuit) {
    List<Node> drivers = new ArrayList<>();
    for (Node node : circuit.nodes()) {
      if (node instanceof Node.Port port) {
        numbers.put(node, wireOf(port.driver()));
      } else {
        numbers.put(node, drivers.size());
        drivers.add(node);
      }
    }
    levels = new byte[drivers.size()];
    words = new Levels(levels);
    pins = new int[PINS * levels.length];
    truthTables = new byte[levels.length];
    memoryOutputs = new MemoryMacro.Output[levels.length];
    for (int wire = 0; wire < levels.length; wire++) {
      place(drivers.get(wire), wire);
    }
    readers = readersOfEachWire(drivers);
  }

  int wireOf(Node node) {
    return Objects.requireNonNull(numbers.get(node));
  }

  int[] wiresOf(List<Node> word) {
    int[] wires = new int[word.size()];
    for (int bit = 0; bit < wires.length; bit++) {
      wires[bit] = wireOf(word.get(bit));
    }
    return wires;
  }

  MemoryMacro memory(Ram ram) {
    return memories.computeIfAbsent(ram, key -> new MemoryMacro(ram, words));
  }

  /** Returns the gates and memory outputs that read a wire. */
  int[] readersOf(int wire) {
    return readers[wire];
  }

  /** Returns what a gate or memory output makes of the levels that it sees now. */
  int evaluate(int wire) {
    int table = truthTables[wire];
    if (table == 0) {
      return memoryOutputs[wire].level();
    }
    int pin = PINS * wire;
    int row = levels[pins[pin]] | levels[pins[pin + 1]] << 1 | levels[pins[pin + 2]] << 2;
    return (table >> row) & 1;
  }

  /** Brings every gate and memory output into line with the inputs and flip-flops. */
  void evaluateAll() {
    for (int wire = 0; wire < levels.length; wire++) {
      if (truthTables[wire] != 0 || memoryOutputs[wire] != null) {
        levels[wire] = (byte) evaluate(wire);
      }
    }
  }

  private void place(Node node, int wire) {
    int[] inputs = wiresOf(node.inputs());
    if (node instanceof Gate gate) {
      System.arraycopy(inputs, 0, pins, PINS * wire, inputs.length);
      truthTables[wire] = truthTableOf(gate.kind());
    } else if (node instanceof Node.MemoryBit bit) {
      memoryOutputs[wire] = memory(bit.ram()).addOutput(wire, inputs, bit.bit());
    } else if (node == Node.Level.HIGH
        || (node instanceof Node.Source source && source.net().initial().testBit(source.bit()))) {
      levels[wire] = 1;
    }
  }

  private int[][] readersOfEachWire(List<Node> drivers) {
    int[] counts = new int[levels.length];
    drivers.forEach(node -> node.inputs().forEach(input -> counts[wireOf(input)]++));
    int[][] lists = new int[levels.length][];
    for (int wire = 0; wire < levels.length; wire++) {
      lists[wire] = new int[counts[wire]];
      for (int input : wiresOf(drivers.get(wire).inputs())) {
        lists[input][--counts[input]] = wire;
      }
    }
    return lists;
  }

  private static byte truthTableOf(Gate.Kind kind) {
    int table = 0;
    for (int row = 0; row < 1 << PINS; row++) {
      if (kind.apply(row % 2 == 1, row / 2 % 2 == 1, row / 4 == 1)) {
        table |= 1 << row;
      }
    }
    return (byte) table;
  }
}
