package dev.comseg.sim.compiler;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A netlist as sequential code over 64-bit fields.
 *
 * <p>A trigger is a bit whose rise makes something happen: a clock, an inverted clock or a reset.
 * The main clock's two triggers run in the cycle loop. All the others are looked at in {@link
 * #otherEdges}, and only after something that they depend on has changed.
 */
final class Program {
  final Storage storage = new Storage();

  /** The value of each word of the layout. */
  final List<Expr> words = new ArrayList<>();

  /** The words that are inputs, and their fields. */
  final Map<Integer, Net> inputs = new HashMap<>();

  final Net clock;
  final List<Statement> rise;
  final List<Statement> fall;
  final List<Statement> otherEdges = new ArrayList<>();
  final List<Statement> forgetEdges = new ArrayList<>();

  /** Notes the level of each reset, which the first settling must not take for an edge. */
  final List<Statement> powerOn = new ArrayList<>();

  final List<Expr> otherTriggers = new ArrayList<>();

  private final Simplifier logic = new Simplifier();
  private final WordSplitter lowering;

  /** For each trigger, what it does; for a clock, grouped by the reset that holds it off. */
  private final Map<Expr, Map<Expr, List<Statement>>> clocked = new LinkedHashMap<>();

  private final Map<Expr, List<Statement>> resets = new LinkedHashMap<>();

  private Expr anyRose = logic.constant(0, 1);

  Program(Netlist netlist, @Nullable Net mainClock) {
    lowering = new WordSplitter(netlist, logic, storage);
    for (Net net : netlist.nets()) {
      for (Expr word : lowering.of(net)) {
        if (net.kind() == Net.Kind.INPUT) {
          inputs.put(words.size(), (Net) word);
        }
        words.add(word);
      }
    }
    clock = mainClock == null ? storage.scratch("idle", 1) : (Net) lowering.only(mainClock);
    netlist.processes().forEach(this::add);

    boolean direct = !mainClockIsGated();
    List<Statement> onRise = direct ? guarded(clocked.remove(clock)) : List.of();
    List<Statement> onFall = direct ? guarded(clocked.remove(logic.not(clock))) : List.of();
    List<Statement> onOthers = new ArrayList<>();
    clocked.forEach(
        (trigger, body) ->
            onOthers.addAll(WordSplitter.when(edgeOf(trigger, forgetEdges), guarded(body))));
    resets.forEach(
        (trigger, body) -> onOthers.addAll(WordSplitter.when(edgeOf(trigger, powerOn), body)));
    powerOn.addAll(forgetEdges);

    Branches branches = new Branches(logic, storage);
    List<List<Statement>> blocks =
        Scheduler.schedule(
            List.of(branches.merged(onRise), branches.merged(onFall), branches.merged(onOthers)),
            logic,
            storage);
    rise = blocks.get(0);
    fall = blocks.get(1);
    // The commits at the end of the block are needless too unless some trigger has acted.
    otherEdges.addAll(WordSplitter.when(anyRose, blocks.get(2)));
  }

  private void add(ClockedProcess process) {
    Expr level = lowering.only(process.clocking().clock());
    Net resetNet = process.clocking().reset();
    Expr reset = resetNet == null ? logic.constant(0, 1) : lowering.only(resetNet);
    if (level instanceof Constant || Simplifier.isOnes(reset)) {
      return; // strapped off: its registers keep their initial values for ever
    }
    List<Statement> body = lowering.of(process.body());
    if (body.isEmpty()) {
      return;
    }
    clocked
        .computeIfAbsent(
            process.clocking().rising() ? level : logic.not(level), key -> new LinkedHashMap<>())
        .computeIfAbsent(reset, key -> new ArrayList<>())
        .addAll(body);
    if (!Simplifier.isZero(reset)) {
      List<Statement> restore = resets.computeIfAbsent(reset, key -> new ArrayList<>());
      for (Net register : process.registers()) {
        restore.addAll(
            lowering.of(
                List.of(
                    new Statement.Assign(
                        register, new Constant(register.initial(), register.width())))));
      }
    }
  }

  /** Whether some other trigger can rise in the same instant as the main clock's own. */
  private boolean mainClockIsGated() {
    List<Expr> others = new ArrayList<>(clocked.keySet());
    others.removeAll(List.of(clock, logic.not(clock)));
    others.addAll(resets.keySet());
    for (Expr trigger : others) {
      if (storage.readBy(trigger).get(storage.numberOf(clock))) {
        return true;
      }
    }
    return false;
  }

  private List<Statement> guarded(@Nullable Map<Expr, List<Statement>> bodyByReset) {
    List<Statement> all = new ArrayList<>();
    if (bodyByReset != null) {
      bodyByReset.forEach((reset, body) -> all.addAll(WordSplitter.when(logic.not(reset), body)));
    }
    return all;
  }

  /** Adds the edge detector of a trigger, and returns its output. */
  private Expr edgeOf(Expr trigger, List<Statement> rememberIn) {
    Net before = storage.scratch("before", 1);
    Net rose = storage.scratch("rose", 1);
    Statement remember = new Statement.Assign(before, trigger);
    otherEdges.add(new Statement.Assign(rose, logic.and(trigger, logic.not(before))));
    otherEdges.add(remember);
    rememberIn.add(remember);
    otherTriggers.add(trigger);
    anyRose = logic.or(anyRose, rose);
    return rose;
  }
}
