package dev.comseg.sim.gates;

import dev.comseg.gates.Circuit;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Net;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Evaluates gates with a transport delay: every change of a gate's output, however brief, reaches
 * its wire one delay later. With one delay for all, changes fall due in the order of their making,
 * so a plain queue is the whole scheduler.
 */
public final class DelayMachine {
  private record Flip(long time, int wire) {}

  private final Circuit circuit;
  private final long delay;
  private final Fabric fabric;
  private final List<FlipFlops> banks;
  private final Queue<Flip> queue = new ArrayDeque<>();

  /** The level that each wire will have once the queue is empty. */
  private final byte[] heading;

  private final WireSet due;
  private final WireSet stale;
  private final Watchers watchers;
  private final Activity activity;
  private long now;

  /** Starts settled at a time, with the given values on the inputs and in the registers. */
  public DelayMachine(Circuit circuit, long delay, long start, Function<Net, BigInteger> state) {
    this.circuit = circuit;
    this.delay = delay;
    now = start;
    fabric = new Fabric(circuit);
    for (Node node : circuit.nodes()) {
      if (node instanceof Node.Source source) {
        boolean high = state.apply(source.net()).testBit(source.bit());
        fabric.levels[fabric.wireOf(node)] = (byte) (high ? 1 : 0);
      }
    }
    fabric.evaluateAll();
    heading = fabric.levels.clone();
    due = new WireSet(heading.length);
    stale = new WireSet(heading.length);
    watchers = new Watchers(fabric);
    activity = new Activity(heading.length);
    banks =
        circuit.banks().stream()
            .map(bank -> new FlipFlops(bank, fabric, this::flipLater, stale::add))
            .toList();
    circuit.inputs().forEach(input -> activity.ignore(fabric.wiresOf(circuit.bitsOf(input))));
  }

  public long now() {
    return now;
  }

  public Activity activity() {
    return activity;
  }

  public BigInteger read(List<Node> word) {
    return fabric.words.readWide(fabric.wiresOf(word));
  }

  /** Reports a word's value after each instant in which it has changed; returns what ends that. */
  public Runnable watch(List<Node> word, Consumer<BigInteger> listener) {
    return watchers.add(fabric.wiresOf(word), listener);
  }

  /** Drives an input: now, or one delay from now as if from a flip-flop. */
  public void drive(Net input, BigInteger value, boolean late) {
    int[] wires = fabric.wiresOf(circuit.bitsOf(input));
    for (int bit = 0; bit < wires.length; bit++) {
      if (value.testBit(bit) != (heading[wires[bit]] == 1)) {
        activity.stimulus(now);
        if (late) {
          flipLater(wires[bit]);
        } else {
          heading[wires[bit]] ^= 1;
          due.toggle(wires[bit]);
        }
      }
    }
    instant();
  }

  public void runUntil(long time) {
    while (!queue.isEmpty() && queue.element().time() <= time) {
      step();
    }
    now = time;
  }

  /** Goes on to the next instant at which a change is due. Returns false if there is none. */
  public boolean step() {
    if (queue.isEmpty()) {
      return false;
    }
    now = queue.element().time();
    while (!queue.isEmpty() && queue.element().time() == now) {
      due.toggle(queue.remove().wire()); // two flips in one instant are none
    }
    instant();
    return true;
  }

  private void instant() {
    for (int wire = due.take(); wire != WireSet.NONE; wire = due.take()) {
      fabric.levels[wire] ^= 1;
      activity.flipped(wire, now);
      watchers.moved(wire);
      for (int reader : fabric.readersOf(wire)) {
        stale.add(reader);
      }
    }
    banks.forEach(FlipFlops::react);
    for (int gate = stale.take(); gate != WireSet.NONE; gate = stale.take()) {
      if (fabric.evaluate(gate) != heading[gate]) {
        flipLater(gate);
      }
    }
    watchers.report();
  }

  private void flipLater(int wire) {
    heading[wire] ^= 1;
    queue.add(new Flip(now + delay, wire));
  }
}
