package dev.comseg.verilog;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sorts a netlist into blocks, and gives its processes the shape that synthesis expects. */
final class ModuleSplitter {
  private final Map<String, Rewriter> rewriters = new LinkedHashMap<>();
  private final Map<Buffer, Net> buffered = new HashMap<>();

  private final @Nullable Net powerOn;

  private ModuleSplitter(Netlist netlist) {
    for (String scope : netlist.scopes()) {
      Block block = new Block(scope);
      if (!rewriters.isEmpty()) {
        in(Blocks.parentOf(scope)).block.children.add(block);
      }
      rewriters.put(scope, new Rewriter(block, this::in));
    }
    netlist.nets().forEach(net -> in(net.scope()).block.nets.add(net));
    netlist.rams().forEach(ram -> in(ram.scope()).block.rams.add(ram));

    List<Net> wires = netlist.nets().stream().filter(net -> net.kind() == Net.Kind.WIRE).toList();
    wires.forEach(wire -> drivingSide(wire).expect(wire));
    for (ClockedProcess process : netlist.processes()) {
      Statement.forEach(
          process.body(), statement -> statement.expressions().forEach(in(process.scope())::count));
    }
    wires.forEach(wire -> drivingSide(wire).define(wire));
    powerOn = netlist.processes().isEmpty() ? null : addPowerOnReset(netlist);
    netlist.processes().forEach(this::lower);
  }

  /** Returns a block for each scope, the top one first. */
  static List<Block> blocksOf(Netlist netlist) {
    return new ModuleSplitter(netlist).rewriters.values().stream().map(each -> each.block).toList();
  }

  private Net addPowerOnReset(Netlist netlist) {
    Block top = in(netlist.name()).block;
    Net pulse = top.addWire("por", 1);
    top.powerOn = new PowerOnReset(pulse, bufferedClock(PowerOnReset.clockOf(netlist)));
    return pulse;
  }

  private Rewriter in(String scope) {
    return Objects.requireNonNull(rewriters.get(scope));
  }

  private Rewriter drivingSide(Net wire) {
    return in(Blocks.driving(wire));
  }

  private void lower(ClockedProcess process) {
    Rewriter rewriter = in(process.scope());
    Clocking clocking = process.clocking();
    Net clock = bufferedClock(clocking);
    Net reset =
        clocking.reset() == null
            ? Objects.requireNonNull(powerOn)
            : buffer(clocking.reset(), Buffer.Role.RESET);
    Clocking events = new Clocking(clock, clocking.rising(), reset);

    List<Statement> resetting = new ArrayList<>();
    for (Net register : process.registers()) {
      resetting.add(
          new Statement.Assign(register, new Constant(register.initial(), register.width())));
    }
    List<Statement> running = lower(rewriter, process.body(), Statement.Assign.class);
    add(rewriter.block, events, process.registers(), branch(reset, resetting, running));
    // A memory has no asynchronous reset, so its write port needs an always block of its own.
    List<Statement> writes = lower(rewriter, process.body(), Statement.Write.class);
    add(rewriter.block, events, List.of(), branch(reset, List.of(), writes));
  }

  /** Lowers the statements of one kind, with the conditions around them. */
  private static List<Statement> lower(
      Rewriter rewriter, List<Statement> body, Class<? extends Statement> kind) {
    List<Statement> lowered = new ArrayList<>();
    for (Statement statement : body) {
      if (statement instanceof Statement.If choice) {
        List<Statement> then = lower(rewriter, choice.then(), kind);
        List<Statement> otherwise = lower(rewriter, choice.otherwise(), kind);
        if (!then.isEmpty() || !otherwise.isEmpty()) {
          String target = firstTarget(then.isEmpty() ? otherwise : then);
          lowered.addAll(branch(rewriter.rewrite(choice.condition(), target), then, otherwise));
        }
      } else if (kind.isInstance(statement) && statement instanceof Statement.Assign assign) {
        Net register = assign.register();
        lowered.add(
            new Statement.Assign(register, rewriter.rewrite(assign.value(), register.name())));
      } else if (kind.isInstance(statement) && statement instanceof Statement.Write write) {
        String name = write.ram().name();
        Expr address =
            rewriter.address(rewriter.rewrite(write.address(), name), write.ram().depth(), name);
        Expr value = rewriter.rewrite(write.value(), name);
        lowered.addAll(
            branch(
                Algebra.below(address, write.ram().depth()),
                List.of(new Statement.Write(write.ram(), address, value)),
                List.of()));
      }
    }
    return lowered;
  }

  /** Makes an if whose first branch is not empty, or none where there is nothing to choose. */
  private static List<Statement> branch(
      Expr condition, List<Statement> then, List<Statement> otherwise) {
    if (condition instanceof Constant constant) {
      return constant.value().signum() != 0 ? then : otherwise;
    }
    if (then.isEmpty()) {
      return otherwise.isEmpty()
          ? then
          : branch(Algebra.of(Operator.NOT, condition), otherwise, then);
    }
    if (otherwise.isEmpty()
        && then.size() == 1
        && then.get(0) instanceof Statement.If inner
        && inner.otherwise().isEmpty()) {
      Expr both = Algebra.of(Operator.AND, condition, inner.condition());
      return List.of(new Statement.If(both, inner.then(), otherwise));
    }
    return List.of(new Statement.If(condition, then, otherwise));
  }

  private static String firstTarget(List<Statement> statements) {
    Statement first = statements.get(0);
    if (first instanceof Statement.If choice) {
      return firstTarget(choice.then());
    }
    return first instanceof Statement.Assign assign
        ? assign.register().name()
        : ((Statement.Write) first).ram().name();
  }

  private static void add(Block block, Clocking clocking, List<Net> reset, List<Statement> body) {
    if (!body.isEmpty()) {
      block.processes.add(new ClockedProcess(block.path, clocking, reset, body));
    }
  }

  private Net bufferedClock(Clocking clocking) {
    return buffer(clocking.clock(), clocking.rising() ? Buffer.Role.RISE : Buffer.Role.FALL);
  }

  private Net buffer(Net source, Buffer.Role role) {
    return buffered.computeIfAbsent(
        new Buffer(source, role, role == Buffer.Role.RESET ? powerOn : null),
        buffer -> {
          Block home = in(source.scope()).block;
          Net output = home.addWire(source.name(), 1);
          home.buffers.put(output, buffer);
          return output;
        });
  }
}
