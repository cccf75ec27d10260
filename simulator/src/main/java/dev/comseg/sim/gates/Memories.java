package dev.comseg.sim.gates;

import dev.comseg.gates.Bank;
import dev.comseg.gates.Circuit;
import dev.comseg.gates.Node;
import dev.comseg.gates.Node.ReadPort;
import dev.comseg.netlist.Ram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The memories among the {@link CellArray}. A read port is a cell that any change makes due. */
final class Memories {
  private record Output(int wire, int bit) {}

  private static final class Memory {
    final BigInteger[] words;
    final List<Integer> readCells = new ArrayList<>();

    Memory(Ram ram) {
      words = ram.contents().toArray(new BigInteger[0]);
    }
  }

  private final class Reader {
    final BigInteger[] words;
    final int[] address;
    final List<Output> outputs = new ArrayList<>();

    Reader(ReadPort port, int cell) {
      words = memoryOf(port.ram()).words;
      address = placement.wiresOf(port.address());
      memoryOf(port.ram()).readCells.add(cell);
      cells.connect(cell, address, -1);
    }
  }

  private final Placement placement;
  private final CellArray cells;
  private final Levels levels;
  private final Map<Ram, Memory> memories = new HashMap<>();
  private final Reader[] readers;

  Memories(Circuit circuit, Placement placement) {
    this.placement = placement;
    cells = placement.cells;
    levels = new Levels(cells.levels);
    readers = new Reader[cells.levels.length];
    for (Node node : circuit.nodes()) {
      if (node instanceof Node.MemoryBit bit) {
        int cell = placement.cellOf(bit.port());
        if (readers[cell] == null) {
          readers[cell] = new Reader(bit.port(), cell);
        }
        readers[cell].outputs.add(new Output(placement.wireOf(bit), bit.bit()));
      }
    }
  }

  boolean isReadPort(int cell) {
    return readers[cell] != null;
  }

  /** Puts the addressed word on a port's outputs. */
  void read(int cell) {
    Reader port = readers[cell];
    int address = (int) levels.read(port.address);
    BigInteger word = address < port.words.length ? port.words[address] : BigInteger.ZERO;
    for (Output output : port.outputs) {
      if (word.testBit(output.bit()) != (cells.levels[output.wire()] == 1)) {
        cells.flip(output.wire());
      }
    }
  }

  /** Returns what a write port does at its clock edge. */
  Runnable writer(Bank.WritePort port) {
    Memory memory = memoryOf(port.ram());
    int enable = placement.wireOf(port.enable());
    int[] addressWires = placement.wiresOf(port.address());
    int[] data = placement.wiresOf(port.data());
    return () -> {
      int address = cells.levels[enable] == 1 ? (int) levels.read(addressWires) : -1;
      if (address >= 0 && address < memory.words.length) {
        memory.words[address] = levels.readWide(data);
        memory.readCells.forEach(cells::makeDue);
      }
    };
  }

  private Memory memoryOf(Ram ram) {
    return memories.computeIfAbsent(ram, Memory::new);
  }
}
