package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.drive.cosim.Inputs.Change;
import dev.comseg.bench.drive.yosys.HdlFiles;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.sim.Subscription;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A driver's simulation, with its clock running and its inputs changing as they were told to. */
final class RunningDriver {
  /** So many clocks take a moment, after which an interruption is looked for. */
  private static final double CLOCKS_AT_A_TIME = 1e7;

  private final Netlist netlist;
  private final Simulation simulation;
  private final Deque<Change> changes;
  private final long longestStep;
  private boolean stopped;

  RunningDriver(Design design, long hertz, Controls controls, boolean everyCycle) {
    netlist = Internals.netlistOf(design);
    simulation = Simulation.of(design, Engine.COMPILED, controls.clock().name());
    simulation.oscillator().runAt(hertz);
    if (everyCycle) {
      simulation.everyCycle();
    }
    changes = new ArrayDeque<>(controls.changes());
    longestStep = (long) Math.min(1e15, CLOCKS_AT_A_TIME * 1e12 / (double) hertz);
  }

  /** Gives the inputs their first levels. It compiles the design, so listen before. */
  void start() {
    changeInputs();
    netlist.nets().stream()
        .filter(net -> net.name().equals(HdlFiles.POWER))
        .forEach(power -> probe(power).set(1));
  }

  long now() {
    return simulation.now();
  }

  /** Runs up to a time, or to the first change of a signal that stops it, and says if one did. */
  boolean runUntil(long time) {
    stopped = false;
    while (now() < time && !stopped) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the run was interrupted");
      }
      long until = Math.min(time, now() + longestStep);
      simulation.runUntil(changes.isEmpty() ? until : Math.min(until, changes.element().time()));
      changeInputs();
    }
    return stopped;
  }

  /** Makes each change of a signal stop {@link #runUntil}, and calls a listener as it does. */
  Subscription stopAt(Probe signal, Runnable listener) {
    return signal.subscribe(
        () -> {
          stopped = true;
          simulation.pause();
          listener.run();
        });
  }

  Probe probe(Net net) {
    return simulation.probe(net.path());
  }

  /** Returns the signals that have names of the user's. */
  List<Net> signals() {
    return netlist.nets().stream().filter(net -> !net.name().startsWith("$")).toList();
  }

  /** Whether a signal is one of the top's ports, or a register. */
  boolean isPortOrRegister(Net net) {
    return (net.port() != Net.Port.NONE && net.scope().equals(netlist.name()))
        || net.kind() == Net.Kind.REGISTER
        || (net.port() == Net.Port.NONE && namesRegisters(net.driver()));
  }

  /** An imported register has no name of its own, but wires that stand for it. */
  private static boolean namesRegisters(Expr value) {
    if (value instanceof Operation part) {
      return (part.operator() == Operator.SLICE || part.operator() == Operator.CONCAT)
          && part.operands().stream().anyMatch(RunningDriver::namesRegisters);
    }
    return value instanceof Net net
        && net.kind() == Net.Kind.REGISTER
        && net.name().startsWith("$");
  }

  private void changeInputs() {
    while (!changes.isEmpty() && changes.element().time() <= now()) {
      Change change = changes.remove();
      Probe input = probe(change.input());
      BigInteger value = input.value().andNot(change.mask()).or(change.value());
      if (now() == 0 && input.width() <= Long.SIZE) {
        input.preset(value.longValue());
      } else {
        input.set(value);
      }
    }
  }
}
