package dev.comseg.examples.course;

import dev.comseg.bench.Time;
import dev.comseg.bench.Waveforms;
import dev.comseg.rtl.Design;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.GateReport;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Verilog;
import dev.comseg.sim.DelaySimulation;
import java.io.IOException;
import java.nio.file.Path;

/** Lesson 6: a counter as Verilog, as gates, and as gates that take time. */
public final class Ripple {
  private static final long GATE_DELAY = Time.ns(1);
  private static final long PERIOD = Time.ns(10);

  private Ripple() {}

  static void describe(Scope top) {
    Register count = top.on(Domain.rising(top.input("clk", 1))).register("count", 4);
    count.set(top.wire("next", count.plus(1)));
    top.output("value", count);
  }

  /** Writes out/ripple/ and out/ripple.vcd, and prints the gates and sixteen counts. */
  public static void main(String[] arguments) throws IOException {
    Design design = Design.of("ripple", Ripple::describe);
    Verilog.write(design, Path.of("out/ripple"));
    System.out.println(GateReport.of(design).table());

    DelaySimulation gates = DelaySimulation.of(design, GATE_DELAY);
    Waveforms waveforms = Waveforms.of(gates, Path.of("out/ripple.vcd"), "*");
    System.out.print("count:");
    for (int clock = 0; clock < 16; clock++) {
      gates.runUntil(gates.now() + PERIOD / 2);
      gates.set("clk", 1);
      gates.runUntil(gates.now() + PERIOD / 2);
      gates.set("clk", 0);
      System.out.print(" " + gates.value("count"));
    }
    System.out.println();
    waveforms.close();
  }
}
