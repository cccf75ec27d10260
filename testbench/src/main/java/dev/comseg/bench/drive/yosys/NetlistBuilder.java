package dev.comseg.bench.drive.yosys;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.Statement;
import dev.comseg.netlist.TwoWayPin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a netlist. Those that the user did not name begin with a {@code $}. */
final class NetlistBuilder {
  static final String POWER = "$power";
  static final String UNASSIGNED = "$unassigned";

  private static final int DEEPEST_BRANCH = 40;

  private final String top;
  private final Set<String> scopes = new LinkedHashSet<>();
  private final Set<String> paths = new HashSet<>();
  private final List<Net> nets = new ArrayList<>();
  private final List<Ram> rams = new ArrayList<>();
  private final List<ClockedProcess> processes = new ArrayList<>();
  private final List<TwoWayPin> pins = new ArrayList<>();
  private final Map<Expr, Net> triggers = new HashMap<>();
  private final Set<Expr> madeIntoBranches = new HashSet<>();
  private @Nullable Net power;

  NetlistBuilder(String name) {
    top = plain(name);
    scopes.add(top);
  }

  Net input(String name, int width) {
    return add(Net.input(top, unique(top, plain(name)), width));
  }

  Net output(String name, Expr value) {
    return wire(top, plain(name), value, Net.Port.OUT);
  }

  void twoWayPin(String name, Net in, Expr out, Expr enable) {
    pins.add(
        new TwoWayPin(plain(name), in, output(name + "_out", out), output(name + "_oe", enable)));
  }

  /** Names a signal by its dotted path below the top. */
  void name(String path, Expr value) {
    String scope = top;
    String[] parts = path.split("\\.", -1);
    for (int i = 0; i < parts.length - 1; i++) {
      scope += "." + plain(parts[i]);
      scopes.add(scope);
    }
    wire(scope, plain(parts[parts.length - 1]), value, Net.Port.NONE);
  }

  /** Returns what stands for the driver of a signal that has none. */
  Net unassigned(int width) {
    return wire(top, UNASSIGNED + nets.size(), Words.zero(width), Net.Port.NONE);
  }

  Net register(int width, BigInteger initial) {
    return add(Net.register(top, "$" + nets.size(), width, initial));
  }

  Ram ram(int width, List<BigInteger> contents) {
    rams.add(new Ram(top, "$ram" + rams.size(), width, contents));
    return rams.get(rams.size() - 1);
  }

  /** Returns a net for a clock or a reset. */
  Net trigger(Expr bit) {
    return bit instanceof Net net
        ? net
        : triggers.computeIfAbsent(bit, key -> wire(top, "$" + nets.size(), bit, Net.Port.NONE));
  }

  /** As {@link #trigger}, but one that is active from the start rises when the power comes. */
  Net oncePowered(Expr bit) {
    if (power == null) {
      power = add(Net.input(top, POWER, 1));
    }
    return trigger(Words.apply(Operator.AND, bit, power));
  }

  void assign(Clocking edge, Net register, Expr next) {
    process(edge, List.of(register), branches(register, next, 0));
  }

  void process(Clocking edge, List<Net> registers, List<Statement> body) {
    processes.add(new ClockedProcess(top, edge, registers, body));
  }

  Netlist build() {
    return new Netlist(top, List.copyOf(scopes), nets, rams, processes, pins);
  }

  /**
   * Turns multiplexers back into the ifs that they were made from. The engine then tests a state
   * once for all registers, and touches none that keeps its value.
   */
  private List<Statement> branches(Net register, Expr next, int depth) {
    if (next == register) {
      return List.of();
    }
    if (next instanceof Operation mux
        && mux.operator() == Operator.MUX
        && depth < DEEPEST_BRANCH
        && madeIntoBranches.add(mux)) {
      return List.of(
          new Statement.If(
              mux.operand(0),
              branches(register, mux.operand(1), depth + 1),
              branches(register, mux.operand(2), depth + 1)));
    }
    return List.of(new Statement.Assign(register, next));
  }

  private Net wire(String scope, String name, Expr value, Net.Port port) {
    Net wire = Net.wire(scope, unique(scope, name), value.width(), port);
    wire.drive(value);
    return add(wire);
  }

  private Net add(Net net) {
    nets.add(net);
    return net;
  }

  private String unique(String scope, String name) {
    String free = name;
    while (!paths.add(scope + "." + free)) {
      free += "_";
    }
    return free;
  }

  /** Makes a name fit for a waveform and a terminal: {@code text[3]} becomes {@code text_3}. */
  private static String plain(String name) {
    String plain = name.replace("]", "").replaceAll("\\W", "_");
    return plain.isEmpty() ? "_" : plain;
  }
}
