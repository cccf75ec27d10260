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

  private final Map<Object, Integer> numbers = new HashMap<>();
  private final Map<Expr, BitSet> reads = new HashMap<>();

  /** Names the field of an input's or a register's word, by its number in the layout. */
  static String nameOfWord(int word) {
    return "word" + word;
  }

  /** Names the second field of a register that cannot be updated in place. */
  static String nameOfNext(String field) {
    return field + "next";
  }

  /** Names the array for 64 bits of each word of a memory, by its place in the netlist. */
  static String nameOfArray(int ram, int part) {
    return "ram" + ram + "part" + part;
  }

  /** Adds a long that starts at 0, with a name of its own. */
  Net scratch(String hint, int width) {
    return variable(hint + "$" + numbers.size(), width);
  }

  /** Adds a long. */
  Net variable(String field, int width) {
    Net variable = Net.register("", field, width, BigInteger.ZERO);
    numbers.put(variable, numbers.size());
    variables.add(variable);
    return variable;
  }

  /** Adds a long[], which the machine makes and fills. */
  Ram array(String field, int width) {
    Ram array = new Ram("", field, width, List.of());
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
}
