package dev.comseg.verilog;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Clocks;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The one cell that gives registers the values that the netlist has for power-on.
 *
 * @param pulse its output, a wire of the top block
 * @param clock what ends the pulse on an FPGA
 */
record PowerOnReset(Net pulse, Net clock) {
  static final String INSTANCE = "power_on_reset";

  /** Of the clocks that reset cannot stop, returns an oscillator, or else the one most used. */
  static Clocking clockOf(Netlist netlist) {
    Map<Net, Integer> flipFlops = new HashMap<>();
    for (ClockedProcess process : netlist.processes()) {
      int bits = process.registers().stream().mapToInt(Net::width).sum();
      flipFlops.merge(process.clocking().clock(), bits, Integer::sum);
    }
    return Collections.max(
        netlist.processes().stream().map(ClockedProcess::clocking).toList(),
        Comparator.comparing((Clocking edge) -> comesFromPins(edge.clock()))
            .thenComparing(edge -> Clocks.runsFreely(edge.clock()))
            .thenComparing(edge -> flipFlops.getOrDefault(edge.clock(), 0)));
  }

  static String moduleText(String module) {
    return Template.load("power_on_reset.v", Map.of("module", module));
  }

  private static boolean comesFromPins(Net clock) {
    return Expr.cone(List.of(clock), any -> true).stream()
        .noneMatch(expr -> expr instanceof Net net && net.kind() == Net.Kind.REGISTER);
  }
}
