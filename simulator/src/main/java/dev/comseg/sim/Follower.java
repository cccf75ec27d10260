package dev.comseg.sim;

import dev.comseg.gates.Bank;
import dev.comseg.gates.Circuit;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Net;
import dev.comseg.sim.gates.DelayMachine;
import dev.comseg.sim.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Feeds the gates of one block with what that block sees in a simulation of the whole design. */
final class Follower {
  final DelayMachine machine;
  private final List<Subscription> feeds = new ArrayList<>();

  /** Makes a machine that starts from the simulation's present state and keeps up with it. */
  Follower(Simulation whole, String block, Circuit circuit, long delay) {
    circuit.inputs().forEach(Kernel.of(whole)::requireListenable);
    requireKnownMemories(whole, block, circuit);
    machine = new DelayMachine(circuit, delay, whole.now(), net -> whole.probe(net.path()).value());
    Set<Node> clockTree =
        Node.cone(circuit.nodes(), circuit.banks().stream().map(Bank::clock).toList());
    for (Net input : circuit.inputs()) {
      // Without delays, a register elsewhere changes in the very instant of the clock edge.
      boolean late =
          input.kind() != Net.Kind.INPUT
              && circuit.bitsOf(input).stream().noneMatch(clockTree::contains);
      Probe probe = whole.probe(input.path());
      feeds.add(
          probe.subscribe(
              () -> {
                if (whole.now() < machine.now()) {
                  throw new IllegalStateException(
                      block + " has been run past the simulation that it follows; let that lead");
                }
                machine.runUntil(whole.now());
                machine.drive(input, probe.value(), late);
              }));
    }
  }

  void stop() {
    feeds.forEach(Subscription::close);
  }

  /** A probe cannot look into a memory, so the gates must see every write for themselves. */
  private static void requireKnownMemories(Simulation whole, String block, Circuit circuit) {
    for (Bank bank : circuit.banks()) {
      if (whole.now() > 0 && !bank.writes().isEmpty()) {
        String ram = bank.writes().get(0).ram().path();
        throw new IllegalArgumentException(
            block + " uses the memory " + ram + ", so follow it from time 0");
      }
    }
  }
}
