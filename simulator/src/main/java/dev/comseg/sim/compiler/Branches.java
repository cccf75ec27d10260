package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.Statement;
import dev.comseg.netlist.Statement.If;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges branches that begin with the same test, so that it is made once:
 *
 * <pre>
 * if (write & clear) A;  if (write & home) B;   becomes   if (write) { if (clear) A;  if (home) B; }
 * </pre>
 *
 * <p>A decoder's flat list of enables turns into a tree. The statements still see the values from
 * before the edge, so any may move, unless it would pass another that assigns the same field.
 */
final class Branches {
  /** Nesting costs stack in every later pass, so products are not taken apart below this depth. */
  private static final int DEEPEST = 24;

  /** Statements that will become one, and its place in the block. */
  private record Group(int place, List<Statement> members) {}

  private final Simplifier logic;
  private final Storage storage;

  /** The outcomes of the tests around the block that is being merged. */
  private final Map<Expr, Boolean> known = new HashMap<>();

  Branches(Simplifier logic, Storage storage) {
    this.logic = logic;
    this.storage = storage;
    known.put(logic.constant(0, 1), false);
    known.put(logic.constant(1, 1), true);
  }

  List<Statement> merged(List<Statement> statements) {
    List<Statement> block = undecided(statements, new ArrayList<>());
    if (block.size() <= 1) {
      return block.isEmpty() ? block : joined(block);
    }
    List<Group> groups = new ArrayList<>();
    Map<Expr, Group> byTest = new HashMap<>();
    int[] lastWriter = new int[storage.size()];
    for (Statement statement : block) {
      Expr test = statement instanceof If branch ? firstTest(branch).condition() : null;
      BitSet writes = storage.writtenBy(List.of(statement));
      Group group = byTest.get(test);
      if (group == null || latest(lastWriter, writes) > group.place) {
        group = new Group(groups.size(), new ArrayList<>());
        groups.add(group);
        if (test != null) {
          byTest.put(test, group);
        }
      }
      group.members.add(statement);
      for (int field = writes.nextSetBit(0); field >= 0; field = writes.nextSetBit(field + 1)) {
        lastWriter[field] = group.place;
      }
    }
    List<Statement> result = new ArrayList<>();
    for (Group group : groups) {
      result.addAll(joined(group.members));
    }
    return result;
  }

  private static int latest(int[] lastWriter, BitSet fields) {
    int latest = 0;
    for (int field = fields.nextSetBit(0); field >= 0; field = fields.nextSetBit(field + 1)) {
      latest = Math.max(latest, lastWriter[field]);
    }
    return latest;
  }

  /** Replaces each branch whose first test is known by the side that it takes. */
  private List<Statement> undecided(List<Statement> block, List<Statement> result) {
    for (Statement statement : block) {
      If split = statement instanceof If branch ? firstTest(branch) : null;
      Boolean outcome = split == null ? null : known.get(split.condition());
      if (split == null || outcome == null) {
        result.add(statement);
      } else {
        undecided(outcome ? split.then() : split.otherwise(), result);
      }
    }
    return result;
  }

  private List<Statement> joined(List<Statement> members) {
    if (!(members.get(0) instanceof If first)) {
      return members;
    }
    List<Statement> then = new ArrayList<>();
    List<Statement> otherwise = new ArrayList<>();
    for (Statement member : members) {
      If split = firstTest((If) member);
      then.addAll(split.then());
      otherwise.addAll(split.otherwise());
    }
    Expr test = firstTest(first).condition();
    known.put(test, true);
    then = merged(then);
    known.put(test, false);
    otherwise = merged(otherwise);
    known.remove(test);
    return then.isEmpty() && otherwise.isEmpty()
        ? List.of()
        : List.of(new If(test, then, otherwise));
  }

  /** Rewrites a branch so that its condition is only the first thing tested, and no negation. */
  private If firstTest(If branch) {
    Expr first = firstFactor(branch.condition());
    If split =
        first != branch.condition() && known.size() < DEEPEST && needs(first, branch.otherwise())
            ? new If(first, List.of(given(branch)), List.of())
            : branch;
    return Simplifier.is(Operator.NOT, split.condition())
        ? new If(logic.not(split.condition()), split.otherwise(), split.then())
        : split;
  }

  /** Whether a block does nothing without a factor, since all its else-ifs begin with that. */
  private static boolean needs(Expr factor, List<Statement> block) {
    return block.isEmpty()
        || (block.size() == 1
            && block.get(0) instanceof If branch
            && firstFactor(branch.condition()) == factor
            && needs(factor, branch.otherwise()));
  }

  /** Drops the first factor from each condition of a chain of else-ifs. */
  private If given(If chain) {
    List<Statement> otherwise =
        chain.otherwise().isEmpty() ? List.of() : List.of(given((If) chain.otherwise().get(0)));
    return new If(laterFactors(chain.condition()), chain.then(), otherwise);
  }

  private static Expr firstFactor(Expr product) {
    return Simplifier.is(Operator.AND, product) ? firstFactor(product.operands().get(0)) : product;
  }

  private Expr laterFactors(Expr product) {
    return Simplifier.is(Operator.AND, product)
        ? logic.and(laterFactors(product.operands().get(0)), product.operands().get(1))
        : logic.constant(1, 1);
  }
}
