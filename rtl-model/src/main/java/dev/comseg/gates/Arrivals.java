package dev.comseg.gates;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** How many steps a change needs, at most, to reach each node of a circuit. */
final class Arrivals {
  private record Arrival(int depth, String from) {}

  private static final Arrival NEVER = new Arrival(-1, "");

  private final Map<Node, Arrival> arrivals = new HashMap<>();

  private Arrivals() {}

  /** Starts wherever a signal enters the chosen blocks, and follows only their gates. */
  static Arrivals within(Circuit circuit, Predicate<String> chosen) {
    Arrivals search = new Arrivals();
    for (Node node : circuit.nodes()) {
      if (node instanceof Node.Source source) {
        search.arrivals.put(node, new Arrival(0, nameOf(source.net(), source.bit())));
      } else if (node instanceof Node.Port port) {
        Arrival here = new Arrival(0, nameOf(port.net(), port.bit()));
        search.arrivals.put(node, search.arrivals.getOrDefault(port.driver(), here));
      } else if (node instanceof Gate gate && chosen.test(gate.block())) {
        search.step(node, new Arrival(0, ""));
      } else if (node instanceof Node.MemoryBit bit && chosen.test(bit.port().block())) {
        search.step(node, new Arrival(0, bit.ram().path()));
      }
    }
    return search;
  }

  /** Starts at the clock edge of some banks, whose flip-flops and memories take the first step. */
  static Arrivals after(Circuit circuit, List<Bank> banks) {
    Arrivals search = new Arrivals();
    Set<Ram> written = new HashSet<>();
    for (Bank bank : banks) {
      for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
        search.arrivals.put(flipFlop.q(), new Arrival(1, nameOf(flipFlop)));
      }
      bank.writes().forEach(port -> written.add(port.ram()));
    }
    for (Node node : circuit.nodes()) {
      if (node instanceof Node.Port port) {
        search.arrivals.put(node, search.at(port.driver()));
      } else if (node instanceof Node.MemoryBit bit && written.contains(bit.ram())) {
        search.step(node, NEVER);
        if (search.at(node).depth() < 1) {
          search.arrivals.put(node, new Arrival(1, bit.ram().path()));
        }
      } else if (!node.inputs().isEmpty()) {
        search.step(node, NEVER);
      }
    }
    return search;
  }

  /** Returns the deepest path that ends in a flip-flop or a write port of some banks. */
  DeepestPath into(List<Bank> banks) {
    DeepestPath deepest = DeepestPath.NONE;
    for (Bank bank : banks) {
      for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
        deepest = deepest.orDeeper(pathTo(flipFlop.d(), nameOf(flipFlop)));
      }
      for (Bank.WritePort port : bank.writes()) {
        for (Node input : port.inputs()) {
          deepest = deepest.orDeeper(pathTo(input, port.ram().path()));
        }
      }
    }
    return deepest;
  }

  /** Returns the deepest path that ends in a named signal. */
  DeepestPath into(Map<Net, List<Node>> signals) {
    DeepestPath deepest = DeepestPath.NONE;
    for (Map.Entry<Net, List<Node>> signal : signals.entrySet()) {
      for (int bit = 0; bit < signal.getValue().size(); bit++) {
        deepest =
            deepest.orDeeper(pathTo(signal.getValue().get(bit), nameOf(signal.getKey(), bit)));
      }
    }
    return deepest;
  }

  /** Goes one step on from the latest input, or from {@code otherwise} if none ever changes. */
  private void step(Node node, Arrival otherwise) {
    Arrival latest = NEVER;
    for (Node input : node.inputs()) {
      latest = at(input).depth() > latest.depth() ? at(input) : latest;
    }
    latest = latest.depth() < 0 ? otherwise : latest;
    if (latest.depth() >= 0) {
      arrivals.put(node, new Arrival(latest.depth() + 1, latest.from()));
    }
  }

  private Arrival at(Node node) {
    return arrivals.getOrDefault(node, NEVER);
  }

  private DeepestPath pathTo(Node node, String name) {
    return new DeepestPath(at(node).depth(), at(node).from(), name);
  }

  private static String nameOf(Bank.FlipFlop flipFlop) {
    return nameOf(flipFlop.q().net(), flipFlop.q().bit());
  }

  private static String nameOf(Net net, int bit) {
    return net.width() == 1 ? net.path() : net.path() + "[" + bit + "]";
  }
}
