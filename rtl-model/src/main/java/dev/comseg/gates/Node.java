package dev.comseg.gates;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Something that drives one bit. */
public sealed interface Node permits Gate, Node.Level, Node.Source, Node.Port, Node.MemoryBit {
  /** Returns what this bit follows without waiting for a clock. */
  default List<Node> inputs() {
    return List.of();
  }

  /** Returns the ends and all that leads to them, given every node in order after its inputs. */
  static Set<Node> cone(List<Node> ordered, List<Node> ends) {
    Set<Node> cone = new HashSet<>(ends);
    for (int i = ordered.size() - 1; i >= 0; i--) {
      if (cone.contains(ordered.get(i))) {
        cone.addAll(ordered.get(i).inputs());
      }
    }
    return cone;
  }

  /** A supply rail. */
  enum Level implements Node {
    LOW,
    HIGH;

    static Level of(boolean high) {
      return high ? HIGH : LOW;
    }
  }

  /** A bit of an input, or the output of one of a register's flip-flops. */
  record Source(Net net, int bit) implements Node {}

  /** A bit of a signal as it enters another block. It is only a wire, but folding stops at it. */
  record Port(Net net, int bit, Node driver) implements Node {
    @Override
    public List<Node> inputs() {
      return List.of(driver);
    }

    // Without the driver, which the net and the bit determine, and which may be a long chain.
    @Override
    public boolean equals(Object other) {
      return other instanceof Port port && net == port.net && bit == port.bit;
    }

    @Override
    public int hashCode() {
      return 31 * net.hashCode() + bit;
    }
  }

  /** The place where a block reads a memory macro. Compared by identity. */
  final class ReadPort {
    private final String block;
    private final Ram ram;
    private final List<Node> address;

    ReadPort(String block, Ram ram, List<Node> address) {
      this.block = block;
      this.ram = ram;
      this.address = address;
    }

    public String block() {
      return block;
    }

    public Ram ram() {
      return ram;
    }

    public List<Node> address() {
      return address;
    }
  }

  /** One bit of a read port's data. */
  record MemoryBit(ReadPort port, int bit) implements Node {
    public Ram ram() {
      return port.ram();
    }

    @Override
    public List<Node> inputs() {
      return port.address();
    }
  }
}
