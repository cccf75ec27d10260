package dev.comseg.gates;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A design, or a block of one, as gates.
 *
 * @param nodes each after its inputs; all lead to a named signal, a flip-flop or a memory
 * @param signals the bits of every named signal
 * @param inputs the signals that are driven from outside
 */
public record Circuit(
    List<Node> nodes, Map<Net, List<Node>> signals, List<Net> inputs, List<Bank> banks) {

  public static Circuit of(Netlist netlist) {
    return of(netlist, netlist.name());
  }

  /** Lowers one block and those inside it. What they read from elsewhere becomes an input. */
  public static Circuit of(Netlist netlist, String block) {
    Lowering lowered = new Lowering(netlist, block);
    return new Circuit(lowered.usedNodes(), lowered.signals(), lowered.inputs, lowered.banks);
  }

  public List<Node> bitsOf(Net net) {
    return Objects.requireNonNull(signals.get(net));
  }

  public List<Gate> gates() {
    return nodes.stream().filter(Gate.class::isInstance).map(Gate.class::cast).toList();
  }

  /**
   * Names each gate within its block, as {@code _and0}, {@code _not1} and so on. No signal's name
   * begins with an underscore.
   */
  public Map<Gate, String> gateNames() {
    Map<Gate, String> names = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Gate gate : gates()) {
      int number = counts.merge(gate.block(), 1, Integer::sum) - 1;
      names.put(gate, "_" + gate.kind().name().toLowerCase(Locale.ROOT) + number);
    }
    return names;
  }
}
