package dev.comseg.gates;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
  private final List<Net> inputs = new ArrayList<>();

  /** In the order of making, which puts each node after its inputs. */
  private final Set<Node> nodes = new LinkedHashSet<>(List.of(Node.Level.values()));

  Lowering(Netlist netlist, String top) {
    this.netlist = netlist;
    this.top = top;
  }

  Circuit circuit() {
    for (Net net : netlist.nets()) {
      if (Blocks.contains(top, net.scope())) {
        bitsOf(net);
      }
    }
    List<Bank> banks = new ArrayList<>();
    for (ClockedProcess process : netlist.processes()) {
      if (Blocks.contains(top, process.scope())) {
        banks.add(block(process.scope()).bankOf(process));
      }
    }
    Map<Net, List<Node>> asDeclared = new LinkedHashMap<>();
    netlist.nets().stream()
        .filter(signals::containsKey)
        .forEach(net -> asDeclared.put(net, bitsOf(net)));
    return new Circuit(usedNodes(banks), asDeclared, inputs, banks);
  }

  Node add(Node node) {
    nodes.add(node);
    return node;
  }

  List<Node> bitsOf(Net net) {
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

  private BlockLowering block(String path) {
    return blocks.computeIfAbsent(path, key -> new BlockLowering(path, this));
  }

  private List<Node> usedNodes(List<Bank> banks) {
    Set<Node> used = new HashSet<>(List.of(Node.Level.values()));
    signals.values().forEach(used::addAll);
    for (Bank bank : banks) {
      used.addAll(List.of(bank.clock(), bank.reset()));
      bank.flipFlops().forEach(flipFlop -> used.add(flipFlop.d()));
      bank.writes().forEach(write -> used.addAll(write.inputs()));
    }
    List<Node> all = new ArrayList<>(nodes);
    for (int i = all.size() - 1; i >= 0; i--) {
      if (used.contains(all.get(i))) {
        used.addAll(all.get(i).inputs());
      }
    }
    return all.stream().filter(used::contains).toList();
  }
}
