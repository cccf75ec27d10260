package dev.comseg.rtl;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.TwoWayPin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Everything that a description has declared so far. */
final class Elaboration {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  private final Map<String, Origin> origins = new HashMap<>();
  private final Map<Net, Origin> drivenAt = new HashMap<>();
  private final List<String> scopes = new ArrayList<>();
  private final Map<String, Net> nets = new LinkedHashMap<>();
  private final List<Ram> rams = new ArrayList<>();
  private final List<TwoWayPin> twoWayPins = new ArrayList<>();
  private final List<ProcessDraft> processes = new ArrayList<>();
  final Statements statements = new Statements(this::requireOpen);
  private boolean finished;

  String openScope(String parent, String name) {
    String path = claim(parent, name);
    scopes.add(path);
    return path;
  }

  Net declare(Net net) {
    nets.put(claim(net.scope(), net.name()), net);
    Widths.valid(net.width(), net.path());
    return net;
  }

  Ram declare(Ram ram) {
    claim(ram.scope(), ram.name());
    Widths.valid(ram.width(), ram.path());
    rams.add(ram);
    return ram;
  }

  void declare(String scope, TwoWayPin pin) {
    claim(scope, pin.name());
    twoWayPins.add(pin);
  }

  Net find(String scope, String name) {
    Net net = nets.get(scope + "." + name);
    if (net == null) {
      throw new ElaborationException(
          scope + " has no signal named " + name, "Declare it first, or check the spelling");
    }
    return net;
  }

  void drive(Net wire, Expr value) {
    if (statements.branchingScope().isPresent()) {
      throw new ElaborationException(
          wire + " is driven under when(..), so at other times it has no driver",
          "Drive it outside, with condition.select(a, b), or make it a register");
    }
    Origin first = drivenAt.putIfAbsent(wire, new Origin());
    if (first != null) {
      throw new ElaborationException(
          wire + " has two drivers: it is also driven at " + first,
          "Drive it once, with condition.select(a, b)");
    }
    wire.drive(value);
  }

  ProcessDraft process(String scope, Clocking clocking) {
    for (ProcessDraft process : processes) {
      if (process.serves(scope, clocking)) {
        return process;
      }
    }
    processes.add(new ProcessDraft(statements, scope, clocking));
    return processes.get(processes.size() - 1);
  }

  private Origin originOf(String path) {
    return Objects.requireNonNull(origins.get(path));
  }

  Netlist finish() {
    finished = true;
    List<ClockedProcess> built = new ArrayList<>();
    for (ProcessDraft process : processes) {
      ClockedProcess one = process.build(this::originOf);
      if (!one.body().isEmpty()) {
        built.add(one);
      }
    }
    Netlist netlist =
        new Netlist(
            scopes.get(0),
            List.copyOf(scopes),
            List.copyOf(nets.values()),
            List.copyOf(rams),
            List.copyOf(built),
            List.copyOf(twoWayPins));
    new NetlistChecks(netlist, this::originOf).run();
    return netlist;
  }

  private String claim(String scope, String name) {
    requireOpen();
    if (!NAME.matcher(name).matches()) {
      throw new ElaborationException(
          "\"" + name + "\" cannot be a name",
          "Begin with a letter, and go on with letters, digits and underscores");
    }
    String path = scope.isEmpty() ? name : scope + "." + name;
    Origin first = origins.putIfAbsent(path, new Origin());
    if (first != null) {
      throw new ElaborationException(
          path + " is already declared at " + first, "Give this one another name");
    }
    return path;
  }

  private void requireOpen() {
    if (finished) {
      throw new ElaborationException(
          "The design " + scopes.get(0) + " is finished",
          "Describe all of it inside Design.of(..)");
    }
  }
}
