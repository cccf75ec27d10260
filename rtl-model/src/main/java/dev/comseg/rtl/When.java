package dev.comseg.rtl;

import dev.comseg.netlist.Expr;
import java.util.ArrayList;
import java.util.List;

/** A chain of conditions, of which the first that holds applies: if, else if, else. */
public final class When {
  private final Statements statements;
  private final Draft.Choice choice;

  When(Statements statements, String scope, Signal condition, Runnable body) {
    Expr test = condition.oneBit("A condition");
    this.statements = statements;
    this.choice = new Draft.Choice(scope, test, new ArrayList<>(), new ArrayList<>());
    statements.add(choice);
    statements.inside(choice, choice.then(), body);
  }

  /** Adds a branch for when every earlier condition is 0 and this one is 1. */
  public When elseWhen(Signal condition, Runnable body) {
    List<When> next = new ArrayList<>();
    otherwise(() -> next.add(new When(statements, choice.scope(), condition, body)));
    return next.get(0);
  }

  /** Adds the branch for when every condition is 0. */
  public void otherwise(Runnable body) {
    statements.inside(choice, choice.otherwise(), body);
  }
}
