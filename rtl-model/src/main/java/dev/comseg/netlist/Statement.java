package dev.comseg.netlist;

import java.util.List;
import java.util.function.Consumer;

/**
 * What happens at a clock edge. Every expression sees the values from before the edge, and of two
 * assignments to one place the later wins.
 */
public sealed interface Statement {
  /** Returns the expressions that this statement evaluates, without those of nested ones. */
  List<Expr> expressions();

  /** Gives a register its next value. */
  record Assign(Net register, Expr value) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }
  }

  /** Stores a word. */
  record Write(Ram ram, Expr address, Expr value) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(address, value);
    }
  }

  /** Chooses between two lists of statements, either of which may be empty. */
  record If(Expr condition, List<Statement> then, List<Statement> otherwise) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }
  }

  /** Visits the statements and all that are nested in them. */
  static void forEach(List<Statement> statements, Consumer<Statement> visitor) {
    for (Statement statement : statements) {
      visitor.accept(statement);
      if (statement instanceof If branch) {
        forEach(branch.then(), visitor);
        forEach(branch.otherwise(), visitor);
      }
    }
  }
}
