package dev.comseg.sim.gates;

import dev.comseg.gates.Circuit;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.compiler.CompiledMachine;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Runs a design as gates without delays: compiled if they fit a JVM class, else one by one. */
public final class GateEngine {
  /** Compiling more would take seconds. */
  private static final int MOST_GATES = 25_000;

  /** Each gate on a path costs the compiler some stack. */
  private static final int DEEPEST = 200;

  /** Equal boards share one class, and so HotSpot's work on it. */
  private static final Map<Netlist, Netlist> PACKED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private GateEngine() {}

  public static Machine of(
      Netlist netlist, WordLayout layout, @Nullable Net clock, BitSet watched) {
    Netlist packed = PACKED.get(netlist);
    if (packed != null) {
      return CompiledMachine.of(packed, clock, watched);
    }
    Circuit circuit = Circuit.of(netlist);
    if (circuit.gates().size() <= MOST_GATES && depthOf(circuit) <= DEEPEST) {
      packed = Packer.pack(netlist, circuit);
      try {
        Machine compiled = CompiledMachine.of(packed, clock, watched);
        PACKED.put(netlist, packed);
        return compiled;
      } catch (IllegalArgumentException tooLarge) {
        // Few gates, but more flip-flops than a class has room for.
      }
    }
    return new GateMachine(netlist.name(), circuit, layout, clock, watched);
  }

  private static int depthOf(Circuit circuit) {
    Map<Node, Integer> depths = new HashMap<>();
    int deepest = 0;
    for (Node node : circuit.nodes()) {
      int depth = 0;
      for (Node input : node.inputs()) {
        depth = Math.max(depth, depths.getOrDefault(input, 0) + 1);
      }
      depths.put(node, depth);
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }
}
