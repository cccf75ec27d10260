package dev.comseg.gates;

import static dev.comseg.gates.WordLogic.word;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** Lowers the logic of one block. An expression without a name is built in each block using it. */
final class BlockLowering {
  private final String block;
  private final Function<Net, List<Node>> signals;
  private final Consumer<Node> made;
  private final Logic logic;
  private final WordLogic words;
  private final Map<Expr, List<Node>> lowered = new HashMap<>();

  /** Takes what gives the bits of any named signal, and what adds a node to the circuit. */
  BlockLowering(String block, Function<Net, List<Node>> signals, Consumer<Node> made) {
    this.block = block;
    this.signals = signals;
    this.made = made;
    logic = new Logic(block, made);
    words = new WordLogic(logic);
  }

  List<Node> bitsOf(Expr expr) {
    List<Node> bits = lowered.get(expr);
    if (bits == null) {
      bits = lower(expr);
      lowered.put(expr, bits);
    }
    return bits;
  }

  Bank bankOf(ClockedProcess process) {
    Map<Net, List<Node>> next = new LinkedHashMap<>();
    process.registers().forEach(register -> next.put(register, bitsOf(register)));
    List<Bank.WritePort> writes = new ArrayList<>();
    execute(process.body(), Node.Level.HIGH, next, writes);

    List<Bank.FlipFlop> flipFlops = new ArrayList<>();
    next.forEach(
        (register, d) -> {
          for (int bit = 0; bit < d.size(); bit++) {
            flipFlops.add(new Bank.FlipFlop(d.get(bit), new Node.Source(register, bit)));
          }
        });
    Net reset = process.clocking().reset();
    return new Bank(
        block,
        process.clocking(),
        bitsOf(process.clocking().clock()).get(0),
        reset == null ? Node.Level.LOW : bitsOf(reset).get(0),
        flipFlops,
        writes);
  }

  private Node add(Node node) {
    made.accept(node);
    return node;
  }

  private List<Node> lower(Expr expr) {
    if (expr instanceof Constant constant) {
      return word(expr.width(), i -> Node.Level.of(constant.value().testBit(i)));
    }
    if (expr instanceof Net net) {
      List<Node> bits = signals.apply(net);
      return Blocks.driving(net).equals(block)
          ? bits
          : word(expr.width(), i -> add(new Node.Port(net, i, bits.get(i))));
    }
    if (expr instanceof RamRead read) {
      Node.ReadPort port = new Node.ReadPort(block, read.ram(), bitsOf(read.address()));
      return word(expr.width(), i -> add(new Node.MemoryBit(port, i)));
    }
    List<List<Node>> operands = new ArrayList<>();
    for (Expr operand : expr.operands()) {
      operands.add(bitsOf(operand));
    }
    return words.build((Operation) expr, operands);
  }

  /** Runs statements on symbols: both branches of an if are built, and multiplexers choose. */
  private void execute(
      List<Statement> statements,
      Node reached,
      Map<Net, List<Node>> next,
      List<Bank.WritePort> writes) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assign assign) {
        next.put(assign.register(), bitsOf(assign.value()));
      } else if (statement instanceof Statement.Write write) {
        writes.add(
            new Bank.WritePort(
                write.ram(), reached, bitsOf(write.address()), bitsOf(write.value())));
      } else if (statement instanceof Statement.If branch) {
        Node condition = bitsOf(branch.condition()).get(0);
        Map<Net, List<Node>> then = new LinkedHashMap<>(next);
        execute(branch.then(), logic.and(reached, condition), then, writes);
        execute(branch.otherwise(), logic.and(reached, logic.not(condition)), next, writes);
        next.replaceAll(
            (register, otherwise) ->
                words.mux(condition, Objects.requireNonNull(then.get(register)), otherwise));
      }
    }
  }
}
