package dev.comseg.bench.mutation;

import dev.comseg.bench.mutation.Saboteur.Place;
import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.ClockedProcess;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Copies a netlist, passing every part through a saboteur's hands. */
final class NetlistCopy {
  private final Saboteur saboteur;
  private final Map<Expr, Expr> copies = new HashMap<>();

  private NetlistCopy(Saboteur saboteur) {
    this.saboteur = saboteur;
  }

  static Netlist of(Netlist netlist, Saboteur saboteur) {
    NetlistCopy copy = new NetlistCopy(saboteur);
    List<Net> nets = netlist.nets().stream().map(copy::declare).toList();
    netlist.nets().stream().filter(net -> net.kind() == Net.Kind.WIRE).forEach(copy::drive);
    return new Netlist(
        netlist.name(),
        netlist.scopes(),
        nets,
        netlist.rams(),
        netlist.processes().stream().map(copy::process).toList(),
        netlist.twoWayPins().stream().map(pin -> pin.with(copy::net)).toList());
  }

  private Net declare(Net net) {
    Net copy = net.undrivenCopy();
    if (net.kind() == Net.Kind.REGISTER) {
      Place place = new Place(net.scope(), net.name());
      BigInteger reset = saboteur.number(place, net.initial(), net.width(), "the reset value");
      copy = Net.register(net.scope(), net.name(), net.width(), reset);
    }
    copies.put(net, copy);
    return copy;
  }

  private void drive(Net wire) {
    Place place = new Place(Blocks.driving(wire), wire.name());
    net(wire).drive(expr(place, wire.driver(), "the value"));
  }

  private ClockedProcess process(ClockedProcess process) {

    return new ClockedProcess(
        process.scope(),
        process.clocking().with(this::net),
        process.registers().stream().map(this::net).toList(),
        statements(process.scope(), process.body()));
  }

  private List<Statement> statements(String block, List<Statement> statements) {
    List<Statement> copy = new ArrayList<>();
    for (Statement statement : statements) {
      Place place = new Place(block, firstTarget(statement));
      if (statement instanceof Statement.Assign assign) {
        Expr value = expr(place, assign.value(), "the next value");
        copy.add(new Statement.Assign(net(assign.register()), value));
      } else if (statement instanceof Statement.Write write) {
        Expr address = expr(place, write.address(), "the address");
        copy.add(new Statement.Write(write.ram(), address, expr(place, write.value(), "the word")));
      } else if (statement instanceof Statement.If branch) {
        Expr condition = expr(place, branch.condition(), "the condition");
        copy.add(
            new Statement.If(
                saboteur.condition(place, branch.condition(), condition),
                statements(block, branch.then()),
                statements(block, branch.otherwise())));
      }
    }
    return copy;
  }

  private static String firstTarget(Statement statement) {
    if (statement instanceof Statement.If branch) {
      return firstTarget((branch.then().isEmpty() ? branch.otherwise() : branch.then()).get(0));
    }
    return statement instanceof Statement.Write write
        ? write.ram().name()
        : ((Statement.Assign) statement).register().name();
  }

  /** A shared operation is one piece of hardware, but each use of a constant is its own wiring. */
  private Expr expr(Place place, Expr expr, String role) {
    if (expr instanceof Constant constant) {
      int width = constant.width();
      return new Constant(saboteur.number(place, constant.value(), width, role), width);
    }
    Expr copy = copies.get(expr);
    if (copy == null) {
      copy =
          expr instanceof RamRead read
              ? new RamRead(read.ram(), expr(place, read.address(), "the address"))
              : operation(place, (Operation) expr);
      copies.put(expr, copy);
    }
    return copy;
  }

  private Expr operation(Place place, Operation operation) {
    String role = "a constant in " + Sketch.of(operation);
    Expr[] operands =
        operation.operands().stream()
            .map(part -> isPadding(operation, part) ? part : expr(place, part, role))
            .toArray(Expr[]::new);
    return switch (operation.operator()) {
      case SLICE -> Operation.slice(operands[0], operation.offset(), operation.width());
      case CONCAT -> Operation.of(Operator.CONCAT, operands);
      default -> saboteur.operation(place, operation, Operation.of(operation.operator(), operands));
    };
  }

  /** The zeros that widen a value are nobody's decision, and would swamp a sample. */
  private static boolean isPadding(Operation whole, Expr part) {
    return whole.operator() == Operator.CONCAT
        && part instanceof Constant constant
        && constant.value().signum() == 0;
  }

  private Net net(Net net) {
    return (Net) Objects.requireNonNull(copies.get(net));
  }
}
