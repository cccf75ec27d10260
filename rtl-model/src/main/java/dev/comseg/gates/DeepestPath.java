package dev.comseg.gates;

import dev.comseg.netlist.Net;
import dev.comseg.rtl.GateReport;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Static timing analysis in which every gate, and every read of a memory, takes one step. */
final class DeepestPath {
  /** The longest way to a node. */
  private record Arrival(int depth, String from) {}

  private final Map<Node, Arrival> arrivals = new HashMap<>();
  private GateReport.Path deepest = new GateReport.Path(0, "", "");

  private DeepestPath() {}

  /** Looks only at the gates of the chosen blocks. Of equal paths, one to a register wins. */
  static GateReport.Path of(Circuit circuit, Predicate<String> chosen) {
    DeepestPath search = new DeepestPath();
    circuit.nodes().forEach(node -> search.reach(node, chosen));
    for (Bank bank : circuit.banks()) {
      for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
        search.end(flipFlop.d(), nameOf(flipFlop.q().net(), flipFlop.q().bit()));
      }
      for (Bank.WritePort port : bank.writes()) {
        port.inputs().forEach(input -> search.end(input, port.ram().path()));
      }
    }
    circuit
        .signals()
        .forEach(
            (net, bits) -> {
              for (int bit = 0; bit < bits.size(); bit++) {
                search.end(bits.get(bit), nameOf(net, bit));
              }
            });
    return search.deepest;
  }

  private void reach(Node node, Predicate<String> chosen) {
    if (node instanceof Node.Source source) {
      arrivals.put(node, new Arrival(0, nameOf(source.net(), source.bit())));
    } else if (node instanceof Node.Port port) {
      Arrival here = new Arrival(0, nameOf(port.net(), port.bit()));
      arrivals.put(node, arrivals.getOrDefault(port.driver(), here));
    } else if (node instanceof Gate gate && chosen.test(gate.block())) {
      step(node, "");
    } else if (node instanceof Node.MemoryBit bit && chosen.test(bit.port().block())) {
      step(node, bit.ram().path());
    }
  }

  private void step(Node node, String startIfInputsAreConstant) {
    Arrival latest = new Arrival(-1, startIfInputsAreConstant);
    for (Node input : node.inputs()) {
      Arrival arrival = arrivals.getOrDefault(input, latest);
      latest = arrival.depth() > latest.depth() ? arrival : latest;
    }
    arrivals.put(node, new Arrival(Math.max(0, latest.depth()) + 1, latest.from()));
  }

  private void end(Node node, String name) {
    Arrival arrival = arrivals.get(node);
    if (arrival != null && arrival.depth() > deepest.depth()) {
      deepest = new GateReport.Path(arrival.depth(), arrival.from(), name);
    }
  }

  private static String nameOf(Net net, int bit) {
    return net.width() == 1 ? net.path() : net.path() + "[" + bit + "]";
  }
}
