package dev.comseg.examples.course;

import dev.comseg.bench.Time;
import dev.comseg.bench.Waveforms;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Simulation;
import java.nio.file.Path;

/** Lesson 1: a counter, and a register that follows it. */
public final class Counter {
  private Counter() {}

  static void describe(Scope top) {
    Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
    Signal enable = top.input("enable", 1);
    Register count = clocked.register("count", 3);
    Register previous = clocked.register("previous", 3);

    clocked.when(enable, () -> count.set(count.plus(1)));
    previous.set(count);
    top.output("last", count.is(7));
  }

  /** Prints twelve clocks, and writes out/counter.vcd. */
  public static void main(String[] arguments) {
    Design design = Design.of("counter", Counter::describe);
    Simulation simulation = Simulation.of(design, Engine.COMPILED, "clk");
    Waveforms waveforms = Waveforms.of(simulation, Path.of("out/counter.vcd"));
    simulation.oscillator().runAt(1_000_000);

    System.out.println("us  enable  count  previous  last");
    for (int us = 1; us <= 12; us++) {
      simulation.probe("enable").set(us == 4 || us == 5 ? 0 : 1);
      simulation.runUntil(Time.us(us));
      System.out.printf(
          "%2d %7d %6d %9d %5d%n",
          us,
          simulation.probe("enable").get(),
          simulation.probe("count").get(),
          simulation.probe("previous").get(),
          simulation.probe("last").get());
    }
    waveforms.close();
  }
}
