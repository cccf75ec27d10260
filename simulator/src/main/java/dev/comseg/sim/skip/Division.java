package dev.comseg.sim.skip;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Divides the moving registers into timers and the core.
 *
 * <p>A timer reads nothing of the core, makes no clock or reset, and is read by the core only at
 * rising edges, inside a {@code when} that the core alone decides. Any division that keeps to this
 * gives exact results. The core is made as small as it can be, since all of it must repeat.
 */
final class Division {
  /** Following more registers by arithmetic would take too long to find out that it fails. */
  private static final int LARGEST_TIMER = 24;

  /** A condition of the core, and the level that it must have. */
  record Test(Expr bit, boolean level) {}

  final List<Timer> timers = new ArrayList<>();

  /** The core reads a timer only in a cycle in which all the tests of one of these hold. */
  final Set<List<Test>> guards = new LinkedHashSet<>();

  private final Motion motion;
  private final Dependencies graph;
  private final List<Expr> watched = new ArrayList<>();
  private final boolean mayRead;
  private final BitSet core = new BitSet();
  private final Set<Expr> readings = new LinkedHashSet<>();

  /**
   * Divides a design.
   *
   * @param repeating the nets whose changes may be left out, which therefore belong to the core
   * @param mayRead false to put into the core all that it reads
   */
  Division(
      Motion motion,
      List<Net> repeating,
      List<Net> listened,
      boolean mayRead,
      Function<Net, BigInteger> present) {
    this.motion = motion;
    this.mayRead = mayRead;
    graph = new Dependencies(motion.processes);
    listened.forEach(net -> watched.add(motion.folder().fold(net)));
    core.set(graph.opaque);
    repeating.forEach(net -> core.or(graph.readBy(motion.folder().fold(net))));
    motion.triggers.forEach(trigger -> core.or(graph.readBy(trigger)));
    Set<Net> owned = new HashSet<>();
    for (Motion.Block process : motion.processes) {
      for (Net register : process.registers()) {
        // Imported Verilog can load one register on several edges.
        if (!owned.add(register) || process.edge() == Motion.Edge.OTHER) {
          core.set(graph.numberOf(register));
        }
      }
    }
    do {
      completeCore();
    } while (!makeTimers(present));
  }

  List<Net> core() {
    return graph.registersIn(core);
  }

  private void completeCore() {
    for (int before = -1; before != core.cardinality(); ) {
      graph.addReaders(core);
      before = core.cardinality();
      guards.clear();
      readings.clear();
      for (Expr signal : watched) {
        if (graph.readBy(signal).intersects(core)) {
          core.or(graph.readBy(signal));
        }
      }
      for (Motion.Block process : motion.processes) {
        visit(process.body(), List.of(), mayRead && process.edge() == Motion.Edge.RISE);
      }
    }
  }

  private void visit(List<Statement> statements, List<Test> guard, boolean canGuard) {
    for (Statement statement : statements) {
      if (!assignsAny(statement, core)) {
        continue;
      }
      Expr expr = statement.expressions().get(0);
      if (guard.isEmpty()) {
        core.or(graph.readBy(expr));
      }
      boolean ofCoreAlone = isWithin(graph.readBy(expr), core);
      if (!ofCoreAlone) {
        guards.add(guard);
        findReadings(expr, new HashSet<>());
      }
      if (statement instanceof Statement.If branch) {
        // A test is made before the edge and from registers, so not of the clock or a memory.
        boolean tests = canGuard && ofCoreAlone && !graph.readBy(expr).get(graph.opaque);
        visit(branch.then(), tests ? with(guard, new Test(expr, true)) : guard, canGuard);
        visit(branch.otherwise(), tests ? with(guard, new Test(expr, false)) : guard, canGuard);
      }
    }
  }

  /** Finds the largest parts of an expression that read nothing but timers. */
  private void findReadings(Expr expr, Set<Expr> seen) {
    BitSet read = graph.readBy(expr);
    if (read.intersects(core)) {
      if (seen.add(expr)) {
        expr.operands().forEach(operand -> findReadings(operand, seen));
      }
    } else if (!read.isEmpty()) {
      readings.add(expr);
    }
  }

  /** Returns false if it has had to give more to the core instead. */
  private boolean makeTimers(Function<Net, BigInteger> present) {
    timers.clear();
    for (BitSet group : groups()) {
      Timer timer = group.cardinality() > LARGEST_TIMER ? null : new Timer(logicOf(group), present);
      if (timer == null || !timer.isUseful()) {
        BitSet meeting = graph.whereCountersMeet(group);
        core.or(meeting.isEmpty() ? group : meeting);
        return false;
      }
      timers.add(timer);
    }
    return true;
  }

  /** Sorts the registers outside the core into sets that have nothing to do with one another. */
  private List<BitSet> groups() {
    List<BitSet> groups = new ArrayList<>();
    for (int i = core.nextClearBit(0); i < graph.opaque; i = core.nextClearBit(i + 1)) {
      BitSet related = (BitSet) graph.sourcesOf(i).clone();
      related.set(i);
      join(groups, related);
    }
    readings.forEach(reading -> join(groups, graph.readBy(reading)));
    watched.forEach(signal -> join(groups, graph.readBy(signal)));
    return groups;
  }

  private void join(List<BitSet> groups, BitSet related) {
    if (!related.isEmpty() && !related.intersects(core)) {
      BitSet joined = (BitSet) related.clone();
      for (int i = groups.size() - 1; i >= 0; i--) {
        if (groups.get(i).intersects(related)) {
          joined.or(groups.remove(i));
        }
      }
      groups.add(joined);
    }
  }

  private Timer.Logic logicOf(BitSet group) {
    List<Statement> rise = new ArrayList<>();
    List<Statement> fall = new ArrayList<>();
    for (Motion.Block process : motion.processes) {
      (process.edge() == Motion.Edge.RISE ? rise : fall).addAll(only(process.body(), group));
    }
    List<Expr> read = new ArrayList<>(readings);
    read.removeIf(expr -> !graph.readBy(expr).intersects(group));
    List<Expr> shown = new ArrayList<>(watched);
    shown.removeIf(expr -> !graph.readBy(expr).intersects(group));
    return new Timer.Logic(graph.registersIn(group), rise, fall, read, shown);
  }

  private List<Statement> only(List<Statement> statements, BitSet group) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : statements) {
      if (assignsAny(statement, group)) {
        kept.add(
            statement instanceof Statement.If branch
                ? new Statement.If(
                    branch.condition(), only(branch.then(), group), only(branch.otherwise(), group))
                : statement);
      }
    }
    return kept;
  }

  private boolean assignsAny(Statement statement, BitSet registers) {
    if (statement instanceof Statement.If branch) {
      for (List<Statement> side : List.of(branch.then(), branch.otherwise())) {
        for (Statement inner : side) {
          if (assignsAny(inner, registers)) {
            return true;
          }
        }
      }
      return false;
    }
    return registers.get(graph.numberOf(((Statement.Assign) statement).register()));
  }

  private static boolean isWithin(BitSet part, BitSet whole) {
    BitSet outside = (BitSet) part.clone();
    outside.andNot(whole);
    return outside.isEmpty();
  }

  private static List<Test> with(List<Test> guard, Test test) {
    List<Test> longer = new ArrayList<>(guard);
    longer.add(test);
    return longer;
  }
}
