package dev.comseg.sim.compiler;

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
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a generated class depends on, written out in full: equal texts make equal classes. Names
 * and the contents of memories are no part of it.
 */
final class Fingerprint {
  private final StringBuilder text = new StringBuilder();
  private final Map<Object, Integer> numbers = new HashMap<>();

  private Fingerprint() {}

  static String of(Netlist netlist, @Nullable Net clock, BitSet watched) {
    Fingerprint print = new Fingerprint();
    for (Ram ram : netlist.rams()) {
      print.number(ram).append('M').append(ram.width()).append('x').append(ram.depth());
    }
    for (Net net : netlist.nets()) {
      print.number(net).append('N').append(net.kind().name()).append('w').append(net.width());
      print.value(net.initial());
    }
    for (Net net : netlist.nets()) {
      print.all(net.operands());
    }
    for (ClockedProcess process : netlist.processes()) {
      print.text.append(process.clocking().rising() ? 'R' : 'F');
      print.expr(process.clocking().clock());
      print.optional(process.clocking().reset());
      print.all(process.registers());
      print.block(process.body());
    }
    print.optional(clock);
    return print.text.append(watched).toString();
  }

  private StringBuilder number(Object part) {
    numbers.put(part, numbers.size());
    return text;
  }

  private void block(List<Statement> statements) {
    text.append('{');
    for (Statement statement : statements) {
      all(statement.expressions());
      if (statement instanceof Statement.If branch) {
        block(branch.then());
        block(branch.otherwise());
      } else if (statement instanceof Statement.Assign assign) {
        expr(assign.register());
      } else {
        text.append('W').append(numbers.get(((Statement.Write) statement).ram()));
      }
    }
    text.append('}');
  }

  private void optional(@Nullable Net net) {
    all(net == null ? List.of() : List.of(net));
  }

  private void all(List<? extends Expr> exprs) {
    text.append('(');
    for (int i = 0; i < exprs.size(); i++) {
      expr(exprs.get(i));
    }
    text.append(')');
  }

  private void expr(Expr expr) {
    Integer known = numbers.get(expr);
    if (known != null) {
      text.append('#').append(known.intValue());
      return;
    }
    number(expr).append('w').append(expr.width());
    if (expr instanceof Operation operation) {
      text.append(operation.operator().name()).append(operation.offset());
    } else if (expr instanceof RamRead read) {
      text.append('M').append(numbers.get(read.ram()));
    } else {
      value(((Constant) expr).value());
    }
    all(expr.operands());
  }

  private void value(BigInteger value) {
    for (int low = 0; low < value.bitLength(); low += Long.SIZE) {
      text.append('=').append(value.shiftRight(low).longValue());
    }
  }
}
