package dev.comseg.sim.gates;

import dev.comseg.netlist.Ram;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The words of a memory, which is the one part of a circuit that is not made of gates. */
final class MemoryMacro {
  /** One data bit of a read port. */
  interface Output {
    int level();
  }

  private final Levels levels;
  private final BigInteger[] words;
  private final List<Integer> outputWires = new ArrayList<>();

  MemoryMacro(Ram ram, Levels levels) {
    this.levels = levels;
    words = ram.contents().toArray(new BigInteger[0]);
  }

  Output addOutput(int wire, int[] addressWires, int bit) {
    outputWires.add(wire);
    return () -> {
      int address = (int) levels.read(addressWires);
      return address < words.length && words[address].testBit(bit) ? 1 : 0;
    };
  }

  /** Stores what is on the data wires, and names the outputs that must be evaluated again. */
  void write(int[] addressWires, int[] dataWires, IntConsumer stale) {
    int address = (int) levels.read(addressWires);
    if (address < words.length) {
      words[address] = levels.readWide(dataWires);
      outputWires.forEach(stale::accept);
    }
  }
}
