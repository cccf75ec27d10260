package dev.comseg.gates;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A circuit written back as a netlist, so that one exporter names and connects the modules of both
 * levels. Each gate is a wire with a one-bit operation, and each register takes one wire at every
 * edge.
 */
public final class GateNetlist {
  private final Map<Net, Net> copies = new HashMap<>();
  private final Map<Gate, Net> gateWires = new HashMap<>();
  private final Map<Node.ReadPort, RamRead> reads = new HashMap<>();
  private final List<Net> nets = new ArrayList<>();
  private final Netlist netlist;

  public GateNetlist(Netlist rtl) {
    Circuit circuit = Circuit.of(rtl);
    for (Net net : rtl.nets()) {
      copies.put(net, net.kind() == Net.Kind.WIRE ? net.undrivenCopy() : net);
      nets.add(copy(net));
    }
    Map<Gate, String> names = circuit.gateNames();
    for (Gate gate : circuit.gates()) {
      String name = Objects.requireNonNull(names.get(gate));
      gateWires.put(gate, addWire(gate.block(), name, operationOf(gate)));
    }
    for (Net net : rtl.nets()) {
      if (net.kind() == Net.Kind.WIRE) {
        copy(net).drive(wordOf(circuit.bitsOf(net)));
      }
    }
    List<ClockedProcess> processes = new ArrayList<>();
    for (Bank bank : circuit.banks()) {
      processes.add(registersOf(bank));
      processes.add(writePortsOf(bank));
    }
    netlist =
        new Netlist(
            rtl.name(),
            rtl.scopes(),
            nets,
            rtl.rams(),
            processes,
            rtl.twoWayPins().stream().map(pin -> pin.with(this::copy)).toList());
  }

  public Netlist netlist() {
    return netlist;
  }

  /** Returns the wires that are gates. */
  public Set<Net> gates() {
    return new HashSet<>(gateWires.values());
  }

  private Expr operationOf(Gate gate) {
    Operator operator =
        switch (gate.kind()) {
          case AND -> Operator.AND;
          case OR -> Operator.OR;
          case XOR -> Operator.XOR;
          case NOT -> Operator.NOT;
          case MUX -> Operator.MUX;
        };
    return Operation.of(operator, gate.inputs().stream().map(this::bitOf).toArray(Expr[]::new));
  }

  private ClockedProcess registersOf(Bank bank) {
    Map<Net, List<Node>> next = new LinkedHashMap<>();
    for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
      next.computeIfAbsent(flipFlop.q().net(), key -> new ArrayList<>()).add(flipFlop.d());
    }
    List<Statement> body = new ArrayList<>();
    next.forEach(
        (register, bits) -> {
          Net d = addWire(bank.block(), "_" + register.name() + "_d", wordOf(bits));
          body.add(new Statement.Assign(register, d));
        });
    return new ClockedProcess(
        bank.block(), bank.clocking().with(this::copy), List.copyOf(next.keySet()), body);
  }

  private ClockedProcess writePortsOf(Bank bank) {
    List<Statement> body = new ArrayList<>();
    for (Bank.WritePort port : bank.writes()) {
      Statement write =
          new Statement.Write(port.ram(), wordOf(port.address()), wordOf(port.data()));
      body.add(new Statement.If(bitOf(port.enable()), List.of(write), List.of()));
    }
    return new ClockedProcess(bank.block(), bank.clocking().with(this::copy), List.of(), body);
  }

  private Expr wordOf(List<Node> bits) {
    Expr[] highFirst = new Expr[bits.size()];
    for (int i = 0; i < highFirst.length; i++) {
      highFirst[highFirst.length - 1 - i] = bitOf(bits.get(i));
    }
    return highFirst.length == 1 ? highFirst[0] : Operation.of(Operator.CONCAT, highFirst);
  }

  private Expr bitOf(Node node) {
    if (node instanceof Node.Source source) {
      return bit(copy(source.net()), source.bit());
    }
    if (node instanceof Node.Port port) {
      return bit(copy(port.net()), port.bit());
    }
    if (node instanceof Node.MemoryBit data) {
      return bit(readAt(data.port()), data.bit());
    }
    return node instanceof Gate gate
        ? Objects.requireNonNull(gateWires.get(gate))
        : Constant.of(node == Node.Level.HIGH ? 1 : 0, 1);
  }

  private RamRead readAt(Node.ReadPort port) {
    RamRead read = reads.get(port);
    if (read == null) {
      read = new RamRead(port.ram(), wordOf(port.address()));
      reads.put(port, read);
    }
    return read;
  }

  private Net addWire(String block, String name, Expr value) {
    Net wire = Net.wire(block, name, value.width(), Net.Port.NONE);
    wire.drive(value);
    nets.add(wire);
    return wire;
  }

  private Net copy(Net net) {
    return Objects.requireNonNull(copies.get(net));
  }

  private static Expr bit(Expr word, int index) {
    return word.width() == 1 ? word : Operation.slice(word, index, 1);
  }
}
