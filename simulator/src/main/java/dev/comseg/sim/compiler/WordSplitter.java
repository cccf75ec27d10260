package dev.comseg.sim.compiler;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import dev.comseg.sim.machine.WordLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a netlist's expressions and statements over variables and arrays that fit a long. */
final class WordSplitter {
  private final WordLayout layout;
  private final List<Ram> rams;
  private final Simplifier logic;
  private final WideLogic wide;
  private final Storage storage;
  private final Map<Expr, Expr[]> done = new HashMap<>();
  private final Map<Ram, List<Ram>> arrays = new HashMap<>();

  WordSplitter(Netlist netlist, Simplifier logic, Storage storage) {
    layout = new WordLayout(netlist);
    rams = netlist.rams();
    this.logic = logic;
    this.wide = new WideLogic(logic);
    this.storage = storage;
  }

  /** Returns the one word of a value that is known to fit it. */
  Expr only(Expr expr) {
    return of(expr)[0];
  }

  Expr[] of(Expr expr) {
    Expr[] words = done.get(expr);
    if (words == null) {
      words = split(expr);
      done.put(expr, words);
    }
    return words;
  }

  List<Statement> of(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.If branch) {
        result.addAll(branch(only(branch.condition()), branch.then(), branch.otherwise()));
      } else if (statement instanceof Statement.Assign assign) {
        Expr[] register = of(assign.register());
        for (int i = 0; i < register.length; i++) {
          result.add(new Statement.Assign((Net) register[i], of(assign.value())[i]));
        }
      } else if (statement instanceof Statement.Write write) {
        result.addAll(write(write));
      }
    }
    return result;
  }

  /** Makes an if of statements that are words already, or less if the condition is constant. */
  static List<Statement> when(Expr condition, List<Statement> then) {
    if (Simplifier.isZero(condition) || then.isEmpty()) {
      return List.of();
    }
    return Simplifier.isOnes(condition)
        ? then
        : List.of(new Statement.If(condition, then, List.of()));
  }

  private List<Statement> branch(Expr condition, List<Statement> then, List<Statement> otherwise) {
    if (condition instanceof Constant) {
      return of(Simplifier.isZero(condition) ? otherwise : then);
    }
    Statement.If branch = new Statement.If(condition, of(then), of(otherwise));
    return branch.then().isEmpty() && branch.otherwise().isEmpty() ? List.of() : List.of(branch);
  }

  private List<Statement> write(Statement.Write write) {
    Ram ram = write.ram();
    Expr address = only(write.address());
    List<Statement> stores = new ArrayList<>();
    for (int i = 0; i < arraysOf(ram).size(); i++) {
      stores.add(new Statement.Write(arraysOf(ram).get(i), address, of(write.value())[i]));
    }
    // An array has a word for every address; those past the depth must stay 0.
    Expr last = logic.constant(ram.depth() - 1, address.width());
    return Simplifier.isOnes(last)
        ? stores
        : when(logic.not(logic.binary(Operator.LESS, last, address)), stores);
  }

  private Expr[] split(Expr expr) {
    int width = expr.width();
    if (expr instanceof Constant constant) {
      return WideLogic.eachWord(
          width,
          i ->
              logic.constant(
                  constant.value().shiftRight(Long.SIZE * i), WideLogic.wordWidth(width, i)));
    }
    if (expr instanceof Net net) {
      return net.kind() == Net.Kind.WIRE
          ? of(net.driver())
          : WideLogic.eachWord(
              width,
              i ->
                  storage.variable(
                      Storage.nameOfWord(layout.firstWord(net) + i),
                      WideLogic.wordWidth(width, i)));
    }
    if (expr instanceof RamRead read) {
      return WideLogic.eachWord(
          width, i -> logic.read(arraysOf(read.ram()).get(i), only(read.address())));
    }
    List<Expr[]> operands = new ArrayList<>();
    for (Expr operand : expr.operands()) {
      operands.add(of(operand));
    }
    return wide.apply((Operation) expr, operands);
  }

  private List<Ram> arraysOf(Ram ram) {
    List<Ram> parts = arrays.get(ram);
    if (parts == null) {
      parts = new ArrayList<>();
      for (int i = 0; i < WordLayout.wordsIn(ram.width()); i++) {
        String field = Storage.nameOfArray(rams.indexOf(ram), i);
        parts.add(storage.array(field, WideLogic.wordWidth(ram.width(), i)));
      }
      arrays.put(ram, parts);
    }
    return parts;
  }
}
