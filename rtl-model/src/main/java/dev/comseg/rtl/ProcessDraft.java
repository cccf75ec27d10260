package dev.comseg.rtl;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Collects what one scope does on one clock edge. */
final class ProcessDraft {
  private final Statements statements;
  private final String scope;
  private final Clocking clocking;
  private final List<Net> registers = new ArrayList<>();
  private final Set<Net> assigned = new HashSet<>();

  ProcessDraft(Statements statements, String scope, Clocking clocking) {
    this.statements = statements;
    this.scope = scope;
    this.clocking = clocking;
  }

  boolean serves(String otherScope, Clocking other) {
    return scope.equals(otherScope)
        && clocking.clock() == other.clock()
        && clocking.rising() == other.rising()
        && clocking.reset() == other.reset();
  }

  void own(Net register) {
    registers.add(register);
  }

  void assign(Statement.Assign assignment) {
    Net register = assignment.register();
    for (Draft earlier : statements.openBlock()) {
      if (earlier instanceof Draft.Action action
          && action.statement() instanceof Statement.Assign first
          && first.register() == register) {
        throw new ElaborationException(
            register + " has two drivers: it is also set at " + action.origin(),
            "Remove one, or put this one under when(..)");
      }
    }
    add(assignment, register.path());
    assigned.add(register);
  }

  void add(Statement statement, String target) {
    String branching = statements.branchingScope().orElse(scope);
    if (!branching.equals(scope)) {
      throw new ElaborationException(
          target + " is driven from a when(..) of another scope, " + branching,
          "Pass the condition to " + scope + " as a signal, and set it there");
    }
    statements.add(new Draft.Action(scope, clocking, statement, new Origin()));
  }

  ClockedProcess build(Function<String, Origin> origins) {
    for (Net register : registers) {
      if (!assigned.contains(register)) {
        throw new ElaborationException(
            origins.apply(register.path()),
            register + " has no driver",
            "Call set(..) on it, or use a constant");
      }
    }
    return new ClockedProcess(scope, clocking, List.copyOf(registers), ownPart(statements.all()));
  }

  private List<Statement> ownPart(List<Draft> drafts) {
    List<Statement> own = new ArrayList<>();
    for (Draft draft : drafts) {
      if (draft instanceof Draft.Action action && serves(action.scope(), action.clocking())) {
        own.add(action.statement());
      } else if (draft instanceof Draft.Choice choice && choice.scope().equals(scope)) {
        List<Statement> then = ownPart(choice.then());
        List<Statement> otherwise = ownPart(choice.otherwise());
        if (!then.isEmpty() || !otherwise.isEmpty()) {
          own.add(new Statement.If(choice.condition(), then, otherwise));
        }
      }
    }
    return List.copyOf(own);
  }
}
