package dev.comseg.sim;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.sim.compiler.CompiledMachine;
import dev.comseg.sim.gates.GateMachine;
import dev.comseg.sim.machine.Interpreter;
import dev.comseg.sim.machine.Layout;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.Taps;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A design running through time, which is counted in picoseconds from power-on. Every input starts
 * at 0. One thread at a time may use a simulation; separate simulations share nothing that changes.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.of(counter, Engine.COMPILED, "clk");
 * simulation.oscillator().runAt(1_000_000);
 * simulation.probe("enable").set(1);
 * simulation.runUntil(5_000_000);
 * long five = simulation.probe("count").get();
 * }</pre>
 */
public final class Simulation {
  static {
    Taps.install(
        new Taps.Access() {
          @Override
          public Netlist netlistOf(Simulation simulation) {
            return simulation.netlist;
          }

          @Override
          public void attach(Simulation simulation, Taps.Tap tap) {
            simulation.taps = Arrays.copyOf(simulation.taps, simulation.taps.length + 1);
            simulation.taps[simulation.taps.length - 1] = tap;
          }
        });
  }

  private final Netlist netlist;
  private final Engine engine;
  private final Layout layout;
  private final @Nullable Net clock;
  private final @Nullable Probe clockProbe;
  private final Oscillator oscillator;
  private final Map<String, Probe> probes = new LinkedHashMap<>();
  private final BitSet watched = new BitSet();
  private final Probe[] watcherOfWord;
  private final int[] changedWords;

  /** Made on first use, so that it is compiled once, for all the listeners there are by then. */
  private @Nullable Machine machine;

  /** Holds the state from when a listener is added until the next use. */
  private @Nullable Machine outdated;

  private Taps.Tap[] taps = {};
  private long now;
  private boolean notifying;
  private boolean paused;

  private Simulation(Design design, Engine engine, @Nullable String clockInput) {
    this.netlist = Internals.netlistOf(design);
    this.engine = engine;
    layout = new Layout(netlist);
    watcherOfWord = new Probe[layout.size()];
    changedWords = new int[layout.size()];
    Net found = null;
    for (Net net : netlist.nets()) {
      probes.put(net.path(), new Probe(this, net, layout.firstWord(net)));
      if (net.kind() == Net.Kind.INPUT && net.width() == 1 && net.name().equals(clockInput)) {
        found = net;
      }
    }
    if (clockInput != null && found == null) {
      throw new IllegalArgumentException(design.name() + " has no one-bit input " + clockInput);
    }
    clock = found;
    clockProbe = found == null ? null : probes.get(found.path());
    oscillator = new Oscillator(this);
  }

  /** Starts a simulation whose clocks, if it has any, are all set by hand. */
  public static Simulation of(Design design, Engine engine) {
    return new Simulation(design, engine, null);
  }

  /** Starts a simulation with one input wired to the {@link #oscillator}. */
  public static Simulation of(Design design, Engine engine, String clockInput) {
    return new Simulation(design, engine, clockInput);
  }

  /** Finds a signal by its dotted path, with or without the design's name in front. */
  public Probe probe(String path) {
    Probe probe = probes.get(netlist.name() + "." + path);
    probe = probe == null ? probes.get(path) : probe;
    if (probe == null) {
      throw new IllegalArgumentException(netlist.name() + " has no signal " + path);
    }
    return probe;
  }

  /** Returns every signal, in the order of declaration. */
  public List<Probe> probes() {
    return List.copyOf(probes.values());
  }

  /** Returns the free-running clock. */
  public Oscillator oscillator() {
    if (clock == null) {
      throw new IllegalStateException("Name a clock input in Simulation.of to have an oscillator");
    }
    return oscillator;
  }

  /** Returns the time in picoseconds. */
  public long now() {
    return now;
  }

  /** Runs every clock edge up to a time, that instant included, unless a listener pauses. */
  public void runUntil(long picoseconds) {
    if (picoseconds < now || notifying) {
      throw new IllegalStateException(
          notifying
              ? "A listener cannot let time pass"
              : "It is already past " + picoseconds + " ps");
    }
    paused = false;
    for (long edges; (edges = oscillator.edgesUntil(picoseconds)) > 0; ) {
      now = oscillator.advance(machine().toggleClock(edges));
      notifyListeners();
      if (paused) {
        return;
      }
    }
    now = picoseconds;
  }

  /** For listeners: makes {@link #runUntil} return at the present instant. */
  public void pause() {
    paused = true;
  }

  Netlist netlist() {
    return netlist;
  }

  Machine machine() {
    if (machine == null) {
      machine = newMachine();
      outdated = null;
    }
    return machine;
  }

  private Machine newMachine() {
    if (outdated != null) {
      return outdated.watching(watched);
    }
    return switch (engine) {
      case COMPILED -> CompiledMachine.of(netlist, clock, watched);
      case INTERPRETED -> new Interpreter(netlist, layout, clock, watched);
      case GATES -> new GateMachine(netlist, layout, clock, watched);
    };
  }

  void put(Probe input, int word, long value) {
    if (input != clockProbe) {
      machine().put(word, value);
    } else if (machine().get(word) != value) {
      machine().toggleClock(1);
    }
  }

  void settle() {
    machine().settle();
    notifyListeners();
  }

  /** Settles as if the inputs had always been as they are. */
  void settleWithoutEdges() {
    machine().forgetEdges();
    machine().settle();
    for (Taps.Tap tap : taps) {
      tap.preset();
    }
    notifyListeners();
  }

  void watch(Probe probe, int firstWord, int words) {
    if (notifying) {
      throw new IllegalStateException("A listener cannot start to watch " + probe);
    }
    for (int word = firstWord; word < firstWord + words; word++) {
      watched.set(word);
      watcherOfWord[word] = probe;
    }
    if (machine != null) {
      outdated = machine;
      machine = null;
    }
  }

  private void notifyListeners() {
    for (Taps.Tap tap : taps) {
      tap.settled();
    }
    if (notifying) {
      return; // a listener has set an input; the loop below will see what that changed
    }
    notifying = true;
    try {
      for (int count; (count = machine().collectChanges(changedWords)) > 0; ) {
        Probe previous = null;
        for (int i = 0; i < count; i++) {
          Probe probe = watcherOfWord[changedWords[i]];
          if (probe != previous) {
            probe.changed();
          }
          previous = probe;
        }
      }
    } finally {
      notifying = false;
    }
  }
}
