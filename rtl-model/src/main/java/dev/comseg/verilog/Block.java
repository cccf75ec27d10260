package dev.comseg.verilog;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one module holds. */
final class Block {
  final String path;
  final List<Block> children = new ArrayList<>();

  /** The nets of the description, and after them those that the export adds. */
  final List<Net> nets = new ArrayList<>();

  final List<Ram> rams = new ArrayList<>();

  /** The value of each of this block's wires, and of each input that a child declared. */
  final Map<Net, Expr> drivers = new LinkedHashMap<>();

  /** Each buffer, by its output. */
  final Map<Net, Buffer> buffers = new LinkedHashMap<>();

  /**
   * Always blocks. Clocks and resets are buffered, every register has a reset, a body tests its
   * reset itself, and a process lists only the registers that it resets.
   */
  final List<ClockedProcess> processes = new ArrayList<>();

  /** Only the top block has the cell, and only if the design has a register. */
  @Nullable PowerOnReset powerOn;

  Block(String path) {
    this.path = path;
  }

  static String lastNameOf(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  boolean owns(Net net) {
    return net.scope().equals(path);
  }

  /** Declares a wire that the description does not have. */
  Net addWire(String name, int width) {
    Net wire = Net.wire(path, name, width, Net.Port.NONE);
    nets.add(wire);
    return wire;
  }

  /** Returns everything that this module itself evaluates. */
  List<Expr> expressions() {
    List<Expr> all = new ArrayList<>();
    processes.forEach(process -> all.add(process.clocking().clock()));
    for (ClockedProcess process : processes) {
      Statement.forEach(process.body(), statement -> all.addAll(statement.expressions()));
    }
    buffers.values().forEach(buffer -> all.addAll(buffer.inputs()));
    if (powerOn != null) {
      all.add(powerOn.clock());
    }
    all.addAll(drivers.values());
    return all;
  }
}
