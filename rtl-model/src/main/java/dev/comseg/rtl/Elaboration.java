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
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
  private final List<Draft> drafts = new ArrayList<>();
  private List<Draft> openBlock = drafts;
  private Draft.@Nullable Choice openChoice;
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
    if (openChoice != null) {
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
    processes.add(new ProcessDraft(this, scope, clocking));
    return processes.get(processes.size() - 1);
  }

  List<Draft> openBlock() {
    return openBlock;
  }

  /** Returns the scope whose when(..) is being described, if any. */
  Optional<String> branchingScope() {
    return openChoice == null ? Optional.empty() : Optional.of(openChoice.scope());
  }

  void add(Draft draft) {
    requireOpen();
    if (draft instanceof Draft.Choice choice
        && openChoice != null
        && !choice.scope().equals(openChoice.scope())) {
      throw new ElaborationException(
          "A when(..) of " + choice.scope() + " lies inside one of " + openChoice.scope(),
          "Pass the outer condition to " + choice.scope() + " as a signal");
    }
    openBlock.add(draft);
  }

  /** Runs a part of the description with its statements going into one branch of a choice. */
  void inside(Draft.Choice choice, List<Draft> branch, Runnable body) {
    List<Draft> outerBlock = openBlock;
    Draft.Choice outerChoice = openChoice;
    openBlock = branch;
    openChoice = choice;
    try {
      body.run();
    } finally {
      openBlock = outerBlock;
      openChoice = outerChoice;
    }
  }

  Origin originOf(String path) {
    return Objects.requireNonNull(origins.get(path));
  }

  Netlist finish() {
    finished = true;
    List<ClockedProcess> built = new ArrayList<>();
    for (ProcessDraft process : processes) {
      ClockedProcess one = process.build(drafts);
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
    new NetlistChecks(netlist, this).run();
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
