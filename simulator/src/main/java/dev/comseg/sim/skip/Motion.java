package dev.comseg.sim.skip;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The part of a design that can move from its present state, while only the main clock does.
 *
 * <p>It supposes that every register is at rest, and drops that belief for each that some statement
 * could still change, until no more are found. The others then rest for ever, whatever values the
 * moving ones take: each keeps its value as long as all of them do.
 */
final class Motion {
  /** When a process acts. */
  enum Edge {
    RISE,
    FALL,
    /** On a clock that registers make, or under a reset that they may raise. */
    OTHER
  }

  /** What is left of a process: its moving registers, and the statements that assign them. */
  record Block(Edge edge, List<Net> registers, List<Statement> body) {}

  final List<Block> processes = new ArrayList<>();

  /** What is left of the clocks and resets that the main clock does not decide alone. */
  final List<Expr> triggers = new ArrayList<>();

  private final Net clock;
  private final Function<Net, BigInteger> present;
  private final Set<Net> moving = new LinkedHashSet<>();
  private Folder folder;
  private boolean writesMemory;

  Motion(Netlist netlist, Net clock, Function<Net, BigInteger> valueOf) {
    this.clock = clock;
    Map<Net, BigInteger> values = new HashMap<>();
    present = net -> values.computeIfAbsent(net, valueOf);
    Set<Ram> writable = writableIn(netlist);
    moving.add(clock);
    int known;
    do {
      known = moving.size();
      folder = new Folder(moving, writable, present);
      processes.clear();
      triggers.clear();
      netlist.processes().forEach(this::examine);
    } while (moving.size() > known && !writesMemory);
  }

  /** If so, nothing else here is complete. */
  boolean writesMemory() {
    return writesMemory;
  }

  Folder folder() {
    return folder;
  }

  private void examine(ClockedProcess process) {
    Net resetNet = process.clocking().reset();
    Expr reset = resetNet == null ? Constant.of(0, 1) : folder.fold(resetNet);
    Expr level = folder.fold(process.clocking().clock());
    boolean plain = followsOnlyTheClock(level, new HashSet<>());
    if (!plain) {
      triggers.add(level);
    }
    if (!(reset instanceof Constant)) {
      triggers.add(reset);
      for (Net register : process.registers()) {
        assign(register, new Constant(register.initial(), register.width()));
      }
    }
    boolean idle =
        Folder.is(reset, BigInteger.ONE) || (plain && isHigh(level, 0) == isHigh(level, 1));
    List<Statement> body = idle ? List.of() : restOf(process.body());
    List<Net> registers = new ArrayList<>(process.registers());
    registers.retainAll(moving);
    if (!registers.isEmpty()) {
      Edge edge =
          !plain || !(reset instanceof Constant)
              ? Edge.OTHER
              : isHigh(level, 1) == process.clocking().rising() ? Edge.RISE : Edge.FALL;
      processes.add(new Block(edge, registers, body));
    }
  }

  private List<Statement> restOf(List<Statement> statements) {
    List<Statement> rest = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assign assign) {
        Expr value = folder.fold(assign.value());
        if (assign(assign.register(), value)) {
          rest.add(new Statement.Assign(assign.register(), value));
        }
      } else if (statement instanceof Statement.If branch) {
        rest.addAll(restOfBranch(branch));
      } else {
        writesMemory = true;
      }
    }
    return rest;
  }

  private List<Statement> restOfBranch(Statement.If branch) {
    Expr condition = folder.fold(branch.condition());
    if (condition instanceof Constant fixed) {
      return restOf(fixed.value().signum() != 0 ? branch.then() : branch.otherwise());
    }
    Statement.If rest =
        new Statement.If(condition, restOf(branch.then()), restOf(branch.otherwise()));
    return rest.then().isEmpty() && rest.otherwise().isEmpty() ? List.of() : List.of(rest);
  }

  /** Notes that a register may be given a value, and returns whether it moves. */
  private boolean assign(Net register, Expr value) {
    if (!Folder.is(value, present.apply(register))) {
      moving.add(register);
    }
    return moving.contains(register);
  }

  private boolean followsOnlyTheClock(Expr rest, Set<Expr> seen) {
    if (rest instanceof Net || rest instanceof RamRead) {
      return rest == clock;
    }
    if (seen.add(rest)) {
      for (Expr operand : rest.operands()) {
        if (!followsOnlyTheClock(operand, seen)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isHigh(Expr bit, int clockLevel) {
    return valueOf(bit, net -> BigInteger.valueOf(clockLevel), new HashMap<>()).signum() != 0;
  }

  /** Works out something that is left, and that reads no memory. */
  static BigInteger valueOf(
      Expr rest, Function<Net, BigInteger> ofNet, Map<Expr, BigInteger> known) {
    if (!(rest instanceof Operation operation)) {
      return rest instanceof Net net ? ofNet.apply(net) : ((Constant) rest).value();
    }
    BigInteger value = known.get(rest);
    if (value == null) {
      value = operation.evaluate(operand -> valueOf(operand, ofNet, known));
      known.put(rest, value);
    }
    return value;
  }

  private static Set<Ram> writableIn(Netlist netlist) {
    Set<Ram> rams = new HashSet<>();
    for (ClockedProcess process : netlist.processes()) {
      Statement.forEach(
          process.body(),
          statement -> {
            if (statement instanceof Statement.Write write) {
              rams.add(write.ram());
            }
          });
    }
    return rams;
  }
}
