package dev.comseg.sim.compiler;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns statements that all see the values from before an edge into ones that run one after
 * another. A field's readers go before its writer where they can, and it is then updated in place.
 * Where they cannot, as in a swap, the new value waits in a second field until the end.
 */
final class Scheduler {
  private final Simplifier logic;
  private final Storage storage;
  private final BitSet deferred = new BitSet();

  /** Between edges, a deferred register and its second field are equal. */
  private final Map<Net, Net> nextValues = new HashMap<>();

  private Scheduler(Simplifier logic, Storage storage) {
    this.logic = logic;
    this.storage = storage;
  }

  /** Schedules several blocks that share their fields, and returns them in the same order. */
  static List<List<Statement>> schedule(
      List<List<Statement>> blocks, Simplifier logic, Storage storage) {
    Scheduler scheduler = new Scheduler(logic, storage);
    List<List<Statement>> result = new ArrayList<>();
    for (List<Statement> block : blocks) {
      List<Statement> ordered = scheduler.readersFirst(block);
      scheduler.findLateReads(ordered, new BitSet());
      result.add(ordered);
    }
    result.replaceAll(scheduler::withCommits);
    return result;
  }

  /** A statement that has yet to be placed. */
  private record Waiting(Statement statement, BitSet reads, BitSet writes) {}

  private List<Statement> readersFirst(List<Statement> block) {
    List<Waiting> waiting = new ArrayList<>();
    int[] readers = new int[block.size() > 1 ? storage.size() : 0];
    for (Statement statement : block) {
      List<Statement> one = List.of(orderedInside(statement));
      if (block.size() == 1) {
        return one;
      }
      Waiting entry = new Waiting(one.get(0), storage.readBy(one), storage.writtenBy(one));
      count(entry.reads(), readers, 1);
      waiting.add(entry);
    }
    List<Statement> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Waiting next = waiting.remove(cheapest(waiting, readers));
      count(next.reads(), readers, -1);
      ordered.add(next.statement());
    }
    return ordered;
  }

  private Statement orderedInside(Statement statement) {
    return statement instanceof Statement.If branch
        ? new Statement.If(
            branch.condition(), readersFirst(branch.then()), readersFirst(branch.otherwise()))
        : statement;
  }

  /** Picks the statement that overwrites the fewest fields which others have yet to read. */
  private int cheapest(List<Waiting> waiting, int[] readers) {
    BitSet writtenEarlier = new BitSet();
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < waiting.size() && fewest > 0; i++) {
      Waiting candidate = waiting.get(i);
      BitSet writes = candidate.writes();
      // The last assignment wins, so those to one field keep their order.
      if (!writes.intersects(writtenEarlier)) {
        int spoiled = 0;
        for (int field = writes.nextSetBit(0); field >= 0; field = writes.nextSetBit(field + 1)) {
          spoiled += readers[field] > (candidate.reads().get(field) ? 1 : 0) ? 1 : 0;
        }
        if (spoiled < fewest) {
          fewest = spoiled;
          best = i;
        }
      }
      writtenEarlier.or(writes);
    }
    return best;
  }

  private static void count(BitSet fields, int[] readers, int change) {
    for (int field = fields.nextSetBit(0); field >= 0; field = fields.nextSetBit(field + 1)) {
      readers[field] += change;
    }
  }

  private void findLateReads(List<Statement> block, BitSet written) {
    for (Statement statement : block) {
      for (Expr expr : statement.expressions()) {
        BitSet late = (BitSet) written.clone();
        late.and(storage.readBy(expr));
        deferred.or(late);
      }
      if (statement instanceof Statement.If branch) {
        BitSet writtenIfTaken = (BitSet) written.clone();
        findLateReads(branch.then(), writtenIfTaken);
        findLateReads(branch.otherwise(), written);
        written.or(writtenIfTaken);
      } else {
        written.set(storage.targetOf(statement));
      }
    }
  }

  private List<Statement> withCommits(List<Statement> block) {
    Map<Net, Statement> commits = new LinkedHashMap<>();
    List<Statement> result = defer(block, commits);
    result.addAll(commits.values());
    return result;
  }

  private List<Statement> defer(List<Statement> block, Map<Net, Statement> commits) {
    List<Statement> result = new ArrayList<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.If branch) {
        result.add(
            new Statement.If(
                branch.condition(),
                defer(branch.then(), commits),
                defer(branch.otherwise(), commits)));
      } else if (!deferred.get(storage.targetOf(statement))) {
        result.add(statement);
      } else if (statement instanceof Statement.Assign assign) {
        Net next =
            nextValues.computeIfAbsent(
                assign.register(), r -> storage.variable(Storage.nameOfNext(r.name()), r.width()));
        result.add(new Statement.Assign(next, assign.value()));
        commits.put(next, new Statement.Assign(assign.register(), next));
      } else if (statement instanceof Statement.Write write) {
        Net pending = storage.scratch("pending", 1);
        Net address = storage.scratch("address", write.address().width());
        Net value = storage.scratch("value", write.value().width());
        result.add(new Statement.Assign(pending, logic.constant(1, 1)));
        result.add(new Statement.Assign(address, write.address()));
        result.add(new Statement.Assign(value, write.value()));
        List<Statement> commit =
            List.of(
                new Statement.Write(write.ram(), address, value),
                new Statement.Assign(pending, logic.constant(0, 1)));
        commits.put(pending, new Statement.If(pending, commit, List.of()));
      }
    }
    return result;
  }
}
