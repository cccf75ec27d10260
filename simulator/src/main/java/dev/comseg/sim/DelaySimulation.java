package dev.comseg.sim;

import dev.comseg.gates.Circuit;
import dev.comseg.gates.Gate;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.sim.gates.DelayMachine;
import dev.comseg.sim.kernel.Kernel;
import dev.comseg.sim.machine.Machine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gates running with a delay, so that carries ripple and hazards glitch. Every gate, flip-flop and
 * memory read has the same transport delay, and wires have none. A flip-flop takes what its input
 * is at the instant of the edge: logic that is too slow for its clock goes wrong, as it would on a
 * bench. Times are in picoseconds.
 *
 * <pre>{@code
 * DelaySimulation gates = DelaySimulation.of(adder, 1000);
 * gates.onChange((time, trace, value) -> System.out.println(time + " " + trace.path() + " " + value));
 * gates.set("a", 255);
 * gates.settle();
 * long slowest = gates.settlingTime();
 * }</pre>
 */
public final class DelaySimulation {
  private static final long LONGEST_DELAY = 1_000_000_000;

  /** A named signal, or the output of a gate, whose path ends in a name such as {@code _xor3}. */
  public record Trace(String path, int width, boolean isGate) {}

  /** Is told of changes in the order of time. It may read values, but not set them. */
  @FunctionalInterface
  public interface Listener {
    /** Called once all that changes at this time has changed. */
    void changed(long picoseconds, Trace trace, BigInteger value);
  }

  private final String design;
  private final Circuit circuit;
  private final DelayMachine machine;
  private final List<Net> settable;
  private final Runnable stopFollowing;
  private final Map<String, List<Node>> bitsByPath = new LinkedHashMap<>();

  private DelaySimulation(
      String design,
      Circuit circuit,
      DelayMachine machine,
      List<Net> inputs,
      Runnable stopFollowing) {
    this.design = design;
    this.circuit = circuit;
    this.machine = machine;
    settable = inputs;
    this.stopFollowing = stopFollowing;
    circuit.signals().forEach((net, bits) -> bitsByPath.put(net.path(), bits));
    Map<Gate, String> names = circuit.gateNames();
    for (Gate gate : circuit.gates()) {
      bitsByPath.put(gate.block() + "." + names.get(gate), List.of(gate));
    }
  }

  /** Starts a whole design at time 0, settled, with every input at 0. */
  public static DelaySimulation of(Design design, long gateDelay) {
    Circuit circuit = Circuit.of(Internals.netlistOf(design));
    DelayMachine machine = new DelayMachine(circuit, valid(gateDelay), 0, Net::initial);
    return new DelaySimulation(design.name(), circuit, machine, circuit.inputs(), () -> {});
  }

  /**
   * Starts one block of a running design, with the blocks inside it, from its present state. As
   * that simulation runs, this one is fed what the block sees there, and feeds nothing back. Clocks
   * and the design's own inputs come on time, and other signals one delay late. Call {@link
   * #settle} at the end, for the last changes.
   *
   * @param block a dotted path, with or without the design's name in front
   */
  public static DelaySimulation following(Simulation whole, String block, long gateDelay) {
    Netlist netlist = Kernel.of(whole).netlist();
    String path = Blocks.find(netlist, block);
    Circuit circuit = Circuit.of(netlist, path);
    Follower follower = new Follower(whole, path, circuit, valid(gateDelay));
    return new DelaySimulation(
        netlist.name(), circuit, follower.machine, List.of(), follower::stop);
  }

  /** Ends what {@link #following} began: the block's inputs keep the levels that they have. */
  public void stopFollowing() {
    stopFollowing.run();
  }

  /** Returns the named signals in the order of declaration, and then the gates. */
  public List<Trace> traces() {
    return bitsByPath.entrySet().stream()
        .map(e -> new Trace(e.getKey(), e.getValue().size(), e.getKey().contains("._")))
        .toList();
  }

  /** Tells a listener the present value of every trace, and from then on each change. */
  public void onChange(Listener listener) {
    subscribe(listener);
  }

  /** As {@link #onChange}, until the subscription is closed. */
  public Subscription subscribe(Listener listener) {
    List<Trace> traces = traces();
    traces.forEach(trace -> listener.changed(now(), trace, value(trace.path())));
    List<Runnable> removals = new ArrayList<>();
    for (Trace trace : traces) {
      removals.add(
          machine.watch(bitsOf(trace.path()), value -> listener.changed(now(), trace, value)));
    }
    return () -> removals.forEach(Runnable::run);
  }

  /** Returns the present value of a trace, named with or without the design's name in front. */
  public BigInteger value(String path) {
    return machine.read(bitsOf(path));
  }

  /** Drives an input now. Its effects come as time passes. */
  public void set(String input, long value) {
    set(input, BigInteger.valueOf(value));
  }

  /** As {@link #set(String, long)}, for any width. */
  public void set(String input, BigInteger value) {
    for (Net net : settable) {
      if (net.name().equals(input) || net.path().equals(input)) {
        if (value.signum() < 0 || value.bitLength() > net.width()) {
          throw new IllegalArgumentException(
              value + " does not fit the " + net.width() + " bits of " + net);
        }
        machine.drive(net, value, /* late= */ false);
        return;
      }
    }
    throw new IllegalArgumentException(input + " is not an input that can be set here");
  }

  /** Returns the time of this simulation. */
  public long now() {
    return machine.now();
  }

  /** Lets every change happen up to a time, that instant included. */
  public void runUntil(long picoseconds) {
    if (picoseconds < now()) {
      throw new IllegalStateException("It is already past " + now() + " ps");
    }
    machine.runUntil(picoseconds);
  }

  /** Runs until nothing more changes, and stops at the time of the last change. */
  public void settle() {
    long mostSteps = (long) Machine.MOST_ROUNDS + 2L * circuit.nodes().size();
    for (long steps = 0; machine.step(); steps++) {
      if (steps == mostSteps) {
        throw Machine.neverSettles(design);
      }
    }
  }

  /**
   * Returns the longest time so far from a change of the inputs to the last change that followed
   * it. It is too short if the inputs have changed again before the gates had settled.
   */
  public long settlingTime() {
    return machine.activity().settlingTime();
  }

  /**
   * Returns how often so far a gate, flip-flop or memory output has changed and changed back, with
   * no change of the inputs in between.
   */
  public long glitches() {
    return machine.activity().glitches();
  }

  private List<Node> bitsOf(String path) {
    List<Node> bits = bitsByPath.getOrDefault(design + "." + path, bitsByPath.get(path));
    if (bits == null) {
      throw new IllegalArgumentException("These gates have no signal " + path);
    }
    return bits;
  }

  private static long valid(long gateDelay) {
    if (gateDelay < 1 || gateDelay > LONGEST_DELAY) {
      throw new IllegalArgumentException(
          "A gate delay of " + gateDelay + " ps is not between 1 ps and 1 ms");
    }
    return gateDelay;
  }
}
