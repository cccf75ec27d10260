package dev.comseg.bench.out.model;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.Probe;
import dev.comseg.verilog.Syntax;
import dev.comseg.verilog.VerilogDesign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Brings signals of the board out to ports, where the Java checks have probes. */
final class TestPoints {
  private final Netlist board;
  private final Map<String, Net> byPath = new HashMap<>();
  private final Map<Net, Net> ports = new LinkedHashMap<>();

  TestPoints(Netlist board) {
    this.board = board;
    board.nets().forEach(net -> byPath.put(net.path(), net));
  }

  /** Returns the name of the model's wire that carries a signal. */
  String wireOf(Probe probe) {
    return ports
        .computeIfAbsent(Objects.requireNonNull(byPath.get(probe.path())), this::portFor)
        .name();
  }

  /** Returns the board with a port for each wire that has been asked for. */
  VerilogDesign design() {
    List<Net> nets = new ArrayList<>(board.nets());
    nets.addAll(ports.values());
    return new VerilogDesign(
        new Netlist(
            board.name(),
            board.scopes(),
            nets,
            board.rams(),
            board.processes(),
            board.twoWayPins()));
  }

  String declarations() {
    StringBuilder text = new StringBuilder();
    for (Net port : ports.values()) {
      String range = port.width() == 1 ? "" : "[" + (port.width() - 1) + ":0] ";
      text.append("  wire ").append(range).append(port.name()).append(";\n");
    }
    return text.toString();
  }

  /** The supply is ideal, so the inputs from analog circuits rest, as on a Java board. */
  String instanceOf(VerilogDesign design) {
    List<String> connections = new ArrayList<>();
    for (Net port : design.ports()) {
      boolean wired = port.port() == Net.Port.OUT || List.of("osc", "host").contains(port.name());
      connections.add("." + design.portName(port) + "(" + (wired ? port.name() : "1'b0") + ")");
    }
    return Syntax.instance(board.name(), "board", connections);
  }

  private Net portFor(Net signal) {
    String name = signal.path().substring(board.name().length() + 1).replace('.', '_');
    Net port = Net.wire(board.name(), name, signal.width(), Net.Port.OUT);
    port.drive(signal);
    return port;
  }
}
