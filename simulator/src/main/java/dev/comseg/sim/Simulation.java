package dev.comseg.sim;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.sim.compiler.CompiledMachine;
import dev.comseg.sim.gates.GateEngine;
import dev.comseg.sim.kernel.Kernel;
import dev.comseg.sim.machine.Interpreter;
import dev.comseg.sim.machine.WordLayout;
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
  // The cycles that an engine simulates in the time of an attempt to fast-forward.
  private static final long COMPILED_PRICE = 1 << 17;
  private static final long SLOW_PRICE = 1 << 9;

  static {
    Kernel.install(simulation -> ((Simulation) simulation).kernel);
  }

  private final Netlist netlist;
  private final Kernel kernel;
  private final @Nullable Oscillator oscillator;
  private final Map<String, Probe> probes = new LinkedHashMap<>();

  private Simulation(Design design, Engine engine, @Nullable String clockInput) {
    netlist = Internals.netlistOf(design);
    WordLayout layout = new WordLayout(netlist);
    Net clock = clockInput == null ? null : oneBitInput(netlist, clockInput);
    kernel =
        new Kernel(
            netlist,
            layout,
            clock,
            watched ->
                switch (engine) {
                  case COMPILED -> CompiledMachine.of(netlist, clock, watched);
                  case INTERPRETED -> new Interpreter(netlist, layout, clock, watched);
                  case GATES -> GateEngine.of(netlist, layout, clock, watched);
                },
            engine == Engine.COMPILED ? COMPILED_PRICE : SLOW_PRICE);
    oscillator = clock == null ? null : new Oscillator(kernel);
    for (Net net : netlist.nets()) {
      probes.put(net.path(), new Probe(kernel, net));
    }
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
    if (oscillator == null) {
      throw new IllegalStateException("Name a clock input in Simulation.of to have an oscillator");
    }
    return oscillator;
  }

  /** Returns the time in picoseconds. */
  public long now() {
    return kernel.now();
  }

  /** Runs every clock edge up to a time, that instant included, unless a listener pauses. */
  public void runUntil(long picoseconds) {
    kernel.runUntil(picoseconds);
  }

  /**
   * Forbids fast-forward until the subscription is closed. Otherwise a long {@link #runUntil} skips
   * cycles that only repeat earlier ones or move counters on. Every value and time, and every call
   * of an ordinary listener, is the same either way.
   */
  public Subscription everyCycle() {
    return kernel.forbidJumps()::run;
  }

  /** Returns how many of the oscillator's cycles fast-forward has skipped. */
  public long skippedCycles() {
    return kernel.skippedCycles();
  }

  /** For listeners: makes {@link #runUntil} return at the present instant. */
  public void pause() {
    kernel.pause();
  }

  private static Net oneBitInput(Netlist netlist, String name) {
    for (Net net : netlist.nets()) {
      if (net.kind() == Net.Kind.INPUT && net.width() == 1 && net.name().equals(name)) {
        return net;
      }
    }
    throw new IllegalArgumentException(netlist.name() + " has no one-bit input " + name);
  }
}
