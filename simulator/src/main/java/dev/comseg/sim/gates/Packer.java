package dev.comseg.sim.gates;

import dev.comseg.gates.Bank;
import dev.comseg.gates.Circuit;
import dev.comseg.gates.Gate;
import dev.comseg.gates.Node;
import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes gates as a netlist for the compiler, many to a word: neighbouring bits that come from
 * gates of one kind become one operation. Nothing is recognised for what it was, so a carry still
 * ripples through its gates, and a shifter still has its rows of multiplexers.
 */
final class Packer {
  private final Map<Net, Net> copies = new LinkedHashMap<>();
  private final Map<List<Node>, Expr> words = new HashMap<>();
  private final Map<Node.ReadPort, Expr> reads = new HashMap<>();

  private Packer() {}

  /**
   * Returns a netlist with the same inputs, registers and memories, and wires of the same names.
   */
  static Netlist pack(Netlist rtl, Circuit circuit) {
    Packer packer = new Packer();
    for (Net net : rtl.nets()) {
      packer.copies.put(net, net.kind() == Net.Kind.WIRE ? net.undrivenCopy() : net);
    }
    for (Net net : rtl.nets()) {
      if (net.kind() == Net.Kind.WIRE) {
        packer.copyOf(net).drive(packer.word(circuit.bitsOf(net)));
      }
    }
    return new Netlist(
        rtl.name(),
        rtl.scopes(),
        List.copyOf(packer.copies.values()),
        rtl.rams(),
        circuit.banks().stream().map(packer::process).toList(),
        List.of());
  }

  private ClockedProcess process(Bank bank) {
    Map<Net, List<Node>> next = new LinkedHashMap<>();
    for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
      next.computeIfAbsent(flipFlop.q().net(), key -> new ArrayList<>()).add(flipFlop.d());
    }
    List<Statement> body = new ArrayList<>();
    next.forEach((register, bits) -> body.addAll(load(register, word(bits))));
    for (Bank.WritePort port : bank.writes()) {
      Statement write = new Statement.Write(port.ram(), word(port.address()), word(port.data()));
      body.add(new Statement.If(word(List.of(port.enable())), List.of(write), List.of()));
    }
    return new ClockedProcess(
        bank.block(), bank.clocking().with(this::copyOf), List.copyOf(next.keySet()), body);
  }

  /** Flip-flops that a multiplexer holds need not be touched. */
  private static List<Statement> load(Net register, Expr next) {
    if (next instanceof Operation mux
        && mux.operator() == Operator.MUX
        && mux.operands().lastIndexOf(register) > 0) {
      return List.of(
          new Statement.If(
              mux.operand(0), load(register, mux.operand(1)), load(register, mux.operand(2))));
    }
    return next == register ? List.of() : List.of(new Statement.Assign(register, next));
  }

  /** Takes the bits lowest first. */
  private Expr word(List<Node> wires) {
    List<Node> bits = wires.stream().map(Packer::driverOf).toList();
    Expr word = words.get(bits);
    if (word == null) {
      word = runs(bits);
      words.put(bits, word);
    }
    return word;
  }

  private Expr runs(List<Node> bits) {
    List<Expr> highFirst = new ArrayList<>();
    for (int from = 0, to = 1; to <= bits.size(); to++) {
      if (to == bits.size() || !continues(bits.get(to - 1), bits.get(to))) {
        if (to - from == bits.size()) {
          return run(bits);
        }
        highFirst.add(0, word(bits.subList(from, to)));
        from = to;
      }
    }
    return Operation.of(Operator.CONCAT, highFirst.toArray(new Expr[0]));
  }

  private static boolean continues(Node low, Node high) {
    if (low instanceof Gate a && high instanceof Gate b) {
      return a.kind() == b.kind() && (a.kind() != Gate.Kind.MUX || pin(a, 0).equals(pin(b, 0)));
    }
    if (low instanceof Node.Source a && high instanceof Node.Source b) {
      return a.net() == b.net() && a.bit() + 1 == b.bit();
    }
    if (low instanceof Node.MemoryBit a && high instanceof Node.MemoryBit b) {
      return a.port().equals(b.port()) && a.bit() + 1 == b.bit();
    }
    return low instanceof Node.Level && high instanceof Node.Level;
  }

  private Expr run(List<Node> bits) {
    Node first = bits.get(0);
    if (first instanceof Gate gate) {
      return gates(gate.kind(), bits);
    }
    if (first instanceof Node.Source source) {
      return part(source.net(), source.bit(), bits.size());
    }
    if (first instanceof Node.MemoryBit data) {
      Expr address = word(data.port().address());
      Expr read = reads.computeIfAbsent(data.port(), port -> new RamRead(port.ram(), address));
      return part(read, data.bit(), bits.size());
    }
    BigInteger levels = BigInteger.ZERO;
    for (int i = 0; i < bits.size(); i++) {
      levels = bits.get(i) == Node.Level.HIGH ? levels.setBit(i) : levels;
    }
    return new Constant(levels, bits.size());
  }

  private Expr gates(Gate.Kind kind, List<Node> gates) {
    List<Node> a = pins(gates, 0);
    return switch (kind) {
      case NOT -> Operation.of(Operator.NOT, word(a));
      case XOR -> Operation.of(Operator.XOR, word(a), word(pins(gates, 1)));
      case AND -> masked(Operator.AND, a, pins(gates, 1));
      case OR -> masked(Operator.OR, a, pins(gates, 1));
      case MUX ->
          Operation.of(
              Operator.MUX, word(a.subList(0, 1)), word(pins(gates, 1)), word(pins(gates, 2)));
    };
  }

  /** Where one wire goes to a whole row of gates, it decides whether the others matter. */
  private Expr masked(Operator operator, List<Node> a, List<Node> b) {
    if (!isOneWire(a)) {
      return isOneWire(b) ? masked(operator, b, a) : Operation.of(operator, word(a), word(b));
    }
    Expr shared = word(a.subList(0, 1));
    return operator == Operator.AND
        ? Operation.of(Operator.MUX, shared, word(b), Constant.of(0, b.size()))
        : Operation.of(Operator.MUX, shared, Constant.of(-1, b.size()), word(b));
  }

  private static boolean isOneWire(List<Node> bits) {
    return bits.size() > 1 && bits.stream().allMatch(bits.get(0)::equals);
  }

  private static List<Node> pins(List<Node> gates, int pin) {
    return gates.stream().map(gate -> pin(gate, pin)).toList();
  }

  private static Node pin(Node gate, int pin) {
    return driverOf(gate.inputs().get(pin));
  }

  private static Node driverOf(Node node) {
    return node instanceof Node.Port port ? driverOf(port.driver()) : node;
  }

  private static Expr part(Expr whole, int offset, int width) {
    return width == whole.width() ? whole : Operation.slice(whole, offset, width);
  }

  private Net copyOf(Net net) {
    return Objects.requireNonNull(copies.get(net));
  }
}
