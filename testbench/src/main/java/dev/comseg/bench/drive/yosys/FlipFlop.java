package dev.comseg.bench.drive.yosys;

import static dev.comseg.bench.drive.yosys.Words.mux;

import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Any of Yosys's flip-flops. One that was given no initial value powers up as on an FPGA: with the
 * value of its asynchronous reset, or else 0.
 */
final class FlipFlop {
  private static final Set<String> LATCHES = Set.of("$dlatch", "$adlatch", "$dlatchsr", "$sr");

  private final Cell cell;
  private final Wires wires;
  private final Net register;
  private final Constant resetValue;

  FlipFlop(Cell cell, CellGraph graph, Wires wires, NetlistBuilder netlist) {
    if (LATCHES.contains(cell.type)) {
      throw cell.refusal(latch(graph.nameOf(cell.output()).orElse("a signal")));
    }
    this.cell = cell;
    this.wires = wires;
    int[] output = cell.output();
    int[] reset =
        cell.has("ARST") ? cell.parameter("ARST_VALUE", output.length) : new int[output.length];
    int[] initial =
        IntStream.range(0, output.length)
            .map(
                i ->
                    graph.initial.getOrDefault(output[i], Bits.X) == Bits.X
                        ? reset[i]
                        : graph.initial.getOrDefault(output[i], Bits.X))
            .toArray();
    resetValue = new Constant(Bits.value(reset), output.length);
    register = netlist.register(output.length, Bits.value(initial));
    wires.define(output, register);
  }

  static String latch(String signal) {
    return signal
        + " is a latch: some path through its block leaves it unassigned. Give it a default at"
        + " the top of the block, or clock it";
  }

  /** Adds what the flip-flop does, once all the logic around it is known. */
  void connect(NetlistBuilder netlist) {
    Net clock = netlist.trigger(wires.get(cell.port("CLK")));
    boolean rising = cell.is("CLK_POLARITY");
    if (cell.has("ARST") && resetValue.value().equals(register.initial())) {
      Net reset = netlist.trigger(wires.active(cell, "ARST"));
      netlist.assign(new Clocking(clock, rising, reset), register, clocked());
      return;
    }
    // The netlist's reset can only restore the initial value. Any other is done as Verilog words
    // it: the same statement runs on the clock's edge and on that of each asynchronous input.
    Expr next = clocked();
    List<Expr> triggers = new ArrayList<>();
    if (cell.has("ARST") || cell.has("ALOAD")) {
      triggers.add(wires.active(cell, cell.has("ARST") ? "ARST" : "ALOAD"));
      next = mux(triggers.get(0), cell.has("ARST") ? resetValue : wires.get(cell.port("AD")), next);
    } else if (cell.has("SET")) {
      Expr set = wires.active(cell, "SET");
      Expr clear = wires.active(cell, "CLR");
      Expr forced = Words.apply(Operator.OR, set, clear);
      next = Words.merge(forced, Words.not(clear), mux(Words.any(forced), register, next));
      for (int i = 0; i < register.width(); i++) {
        triggers.addAll(List.of(Words.slice(set, i, 1), Words.slice(clear, i, 1)));
      }
    }
    netlist.assign(new Clocking(clock, rising, null), register, next);
    for (Expr trigger : triggers) {
      netlist.assign(new Clocking(netlist.oncePowered(trigger), true, null), register, next);
    }
  }

  private Expr clocked() {
    Expr next = wires.get(cell.port("D"));
    boolean enableOverReset = cell.type.equals("$sdffce");
    next = enableOverReset ? enabled(reset(next)) : reset(enabled(next));
    return Words.resize(next, register.width(), false);
  }

  private Expr enabled(Expr next) {
    return cell.has("EN") ? mux(wires.active(cell, "EN"), next, register) : next;
  }

  private Expr reset(Expr next) {
    return cell.has("SRST")
        ? mux(
            wires.active(cell, "SRST"), wires.get(cell.parameter("SRST_VALUE", next.width())), next)
        : next;
  }
}
