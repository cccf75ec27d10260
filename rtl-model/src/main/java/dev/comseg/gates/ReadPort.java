package dev.comseg.gates;

import dev.comseg.netlist.Ram;
import java.util.List;

/** The place where a block reads a memory macro. Compared by identity. */
public final class ReadPort {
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
