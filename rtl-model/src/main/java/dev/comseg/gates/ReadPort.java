package dev.comseg.gates;

import dev.comseg.netlist.RamRead;
import java.util.List;

/** The place where a block reads a memory macro. Compared by identity. */
public final class ReadPort {
  private final String block;
  private final RamRead read;
  private final List<Node> address;

  ReadPort(String block, RamRead read, List<Node> address) {
    this.block = block;
    this.read = read;
    this.address = address;
  }

  public String block() {
    return block;
  }

  public RamRead read() {
    return read;
  }

  public List<Node> address() {
    return address;
  }
}
