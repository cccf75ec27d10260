package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The fields of a generated class, numbered so that a set of them is a {@link BitSet}. */
final class Storage {
  final List<Net> variables = new ArrayList<>();
  final List<Ram> arrays = new ArrayList<>();

  /** The second fields of registers that cannot be updated in place; equal between edges. */
  final Map<Net, Net> nextValues = new HashMap<>();

  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Map<Expr, BitSet> reads = new HashMap<>();

  /** Adds a long; its name is the field's. */
  Net variable(String hint, int width, BigInteger initial) {
    Net variable = Net.register("", fieldName(hint), width, initial);
    numbers.put(variable, numbers.size());
    variables.add(variable);
    return variable;
  }

  /** Adds a long[]; its name is the field's. */
  Ram array(String hint, int width, List<BigInteger> contents) {
    Ram array = new Ram("", fieldName(hint), width, contents);
    numbers.put(array, numbers.size());
    arrays.add(array);
    return array;
  }

  int size() {
    return numbers.size();
  }

  int numberOf(Object variableOrArray) {
    return Objects.requireNonNull(numbers.get(variableOrArray));
  }

  /** Returns the number of the field that an assignment or a write changes. */
  int targetOf(Statement store) {
    return numberOf(
        store instanceof Statement.Assign assign
            ? assign.register()
            : ((Statement.Write) store).ram());
  }

  /** Returns the fields that an expression depends on. The caller must not change the set. */
  BitSet readBy(Expr expr) {
    BitSet fields = reads.get(expr);
    if (fields == null) {
      fields = new BitSet();
      if (expr instanceof Net) {
        fields.set(numberOf(expr));
      } else if (expr instanceof RamRead read) {
        fields.set(numberOf(read.ram()));
      }
      for (Expr operand : expr.operands()) {
        fields.or(readBy(operand));
      }
      reads.put(expr, fields);
    }
    return fields;
  }

  BitSet readBy(List<Statement> statements) {
    BitSet fields = new BitSet();
    Statement.forEach(
        statements,
        statement -> {
          for (Expr expr : statement.expressions()) {
            fields.or(readBy(expr));
          }
        });
    return fields;
  }

  BitSet writtenBy(List<Statement> statements) {
    BitSet fields = new BitSet();
    Statement.forEach(
        statements,
        statement -> {
          if (!(statement instanceof Statement.If)) {
            fields.set(targetOf(statement));
          }
        });
    return fields;
  }

  private String fieldName(String hint) {
    return hint + "$" + numbers.size();
  }
}
