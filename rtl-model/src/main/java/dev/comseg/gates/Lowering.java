package dev.comseg.gates;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers every block from one downwards, joins them, and sweeps away what leads nowhere. */
final class Lowering {
  private final Netlist netlist;
  private final String top;
  private final Map<String, BlockLowering> blocks = new HashMap<>();
  private final Map<Net, List<Node>> signals = new HashMap<>();
  final List<Net> inputs = new ArrayList<>();
  final List<Bank> banks = new ArrayList<>();
  private final List<Ram> memoriesRead = new ArrayList<>();

  /** In the order of making, which puts each node after its inputs. */
  private final Set<Node> nodes = new LinkedHashSet<>(List.of(Node.Level.values()));

  Lowering(Netlist netlist, String top) {
    this.netlist = netlist;
    this.top = top;
    for (Net net : netlist.nets()) {
      if (Blocks.contains(top, net.scope())) {
        bitsOf(net);
      }
    }
    for (ClockedProcess process : netlist.processes()) {
      if (Blocks.contains(top, process.scope())) {
        banks.add(block(process.scope()).bankOf(process));
      }
    }
    addWritersOutside();
  }

  Map<Net, List<Node>> signals() {
    Map<Net, List<Node>> asDeclared = new LinkedHashMap<>();
    netlist.nets().stream()
        .filter(signals::containsKey)
        .forEach(net -> asDeclared.put(net, bitsOf(net)));
    return asDeclared;
  }

  private Node add(Node node) {
    nodes.add(node);
    if (node instanceof Node.MemoryBit bit && !memoriesRead.contains(bit.ram())) {
      memoriesRead.add(bit.ram());
    }
    return node;
  }

  private List<Node> bitsOf(Net net) {
    List<Node> bits = signals.get(net);
    if (bits == null) {
      boolean fromOutside = !Blocks.contains(top, Blocks.driving(net));
      if (fromOutside) {
        inputs.add(net);
      }
      bits =
          fromOutside || net.kind() == Net.Kind.REGISTER
              ? WordLogic.word(net.width(), i -> add(new Node.Source(net, i)))
              : block(Blocks.driving(net)).bitsOf(net.driver());
      signals.put(net, bits);
    }
    return bits;
  }

  /** A memory that is read from inside comes along whole, with its write ports. */
  private void addWritersOutside() {
    // The logic of a write port may itself read another memory.
    for (int i = 0; i < memoriesRead.size(); i++) {
      Ram ram = memoriesRead.get(i);
      for (ClockedProcess process : netlist.processes()) {
        List<Statement> writes = writesTo(ram, process.body());
        if (!Blocks.contains(top, process.scope()) && !writes.isEmpty()) {
          ClockedProcess ports =
              new ClockedProcess(process.scope(), process.clocking(), List.of(), writes);
          banks.add(block(process.scope()).bankOf(ports));
        }
      }
    }
  }

  private static List<Statement> writesTo(Ram ram, List<Statement> statements) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Write write && write.ram() == ram) {
        kept.add(write);
      } else if (statement instanceof Statement.If branch) {
        List<Statement> then = writesTo(ram, branch.then());
        List<Statement> otherwise = writesTo(ram, branch.otherwise());
        if (!then.isEmpty() || !otherwise.isEmpty()) {
          kept.add(new Statement.If(branch.condition(), then, otherwise));
        }
      }
    }
    return kept;
  }

  private BlockLowering block(String path) {
    return blocks.computeIfAbsent(path, key -> new BlockLowering(path, this::bitsOf, this::add));
  }

  List<Node> usedNodes() {
    List<Node> ends = new ArrayList<>(List.of(Node.Level.values()));
    signals.values().forEach(ends::addAll);
    for (Bank bank : banks) {
      ends.addAll(List.of(bank.clock(), bank.reset()));
      bank.flipFlops().forEach(flipFlop -> ends.add(flipFlop.d()));
      bank.writes().forEach(write -> ends.addAll(write.inputs()));
    }
    Set<Node> used = Node.cone(List.copyOf(nodes), ends);
    return nodes.stream().filter(used::contains).toList();
  }
}
