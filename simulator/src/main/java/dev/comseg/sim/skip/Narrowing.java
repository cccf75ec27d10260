package dev.comseg.sim.skip;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Leaves out of a netlist what cannot happen until an input changes: the synchronisers that have
 * settled, the timers that have run out, the modes that are off. It is for the cycles that may not
 * be skipped. Only single bits become constants, so one result serves whatever the data may be.
 */
public final class Narrowing {
  private final Folder folder;
  private final Set<Net> moving = new HashSet<>();
  private final Map<Expr, Expr> done = new HashMap<>();

  private Narrowing(Motion motion) {
    folder = motion.folder();
    motion.processes.forEach(process -> moving.addAll(process.registers()));
  }

  /** Returns a netlist of the same nets and memories, that acts alike from the present state on. */
  public static Netlist of(Netlist whole, Net clock, Function<Net, BigInteger> present) {
    Motion motion = new Motion(whole, clock, present);
    if (motion.writesMemory()) {
      return whole;
    }
    Narrowing narrowing = new Narrowing(motion);
    List<ClockedProcess> processes = new ArrayList<>();
    whole.processes().forEach(process -> narrowing.add(process, processes));
    return new Netlist(
        whole.name(), whole.scopes(), whole.nets(), whole.rams(), processes, whole.twoWayPins());
  }

  private void add(ClockedProcess process, List<ClockedProcess> processes) {
    List<Net> registers = new ArrayList<>(process.registers());
    registers.retainAll(moving);
    if (!registers.isEmpty()) {
      Clocking edge = process.clocking();
      Net reset = edge.reset();
      if (reset != null && Folder.is(folder.fold(reset), BigInteger.ZERO)) {
        edge = new Clocking(edge.clock(), edge.rising(), null);
      }
      processes.add(new ClockedProcess(process.scope(), edge, registers, narrow(process.body())));
    }
  }

  /** No write to a memory can be reached. */
  private List<Statement> narrow(List<Statement> statements) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assign assign && moving.contains(assign.register())) {
        kept.add(new Statement.Assign(assign.register(), narrow(assign.value())));
      } else if (statement instanceof Statement.If branch) {
        Expr condition = narrow(branch.condition());
        if (condition instanceof Constant fixed) {
          kept.addAll(narrow(fixed.value().signum() != 0 ? branch.then() : branch.otherwise()));
        } else {
          kept.add(new Statement.If(condition, narrow(branch.then()), narrow(branch.otherwise())));
        }
      }
    }
    return kept;
  }

  private Expr narrow(Expr expr) {
    Expr narrowed = done.get(expr);
    if (narrowed == null) {
      narrowed = expr.width() == 1 && folder.fold(expr) instanceof Constant bit ? bit : copy(expr);
      done.put(expr, narrowed);
    }
    return narrowed;
  }

  private Expr copy(Expr expr) {
    if (expr instanceof RamRead read) {
      return new RamRead(read.ram(), narrow(read.address()));
    }
    if (!(expr instanceof Operation operation)) {
      return expr.operands().isEmpty() ? expr : narrow(expr.operands().get(0));
    }
    Expr first = narrow(operation.operand(0));
    if (operation.operator() == Operator.MUX && first instanceof Constant condition) {
      return narrow(operation.operand(condition.value().signum() != 0 ? 1 : 2));
    }
    return operation.operator() == Operator.SLICE
        ? Operation.slice(first, operation.offset(), operation.width())
        : Operation.of(
            operation.operator(),
            operation.operands().stream().map(this::narrow).toArray(Expr[]::new));
  }
}
