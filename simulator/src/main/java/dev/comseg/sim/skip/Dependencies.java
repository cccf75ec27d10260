package dev.comseg.sim.skip;

import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which moving registers read which. They are numbered, so that a set is a {@link BitSet}. */
final class Dependencies {
  /** Stands for what arithmetic cannot follow: a memory, or the clock when it is read as data. */
  final int opaque;

  private final List<Net> registers = new ArrayList<>();
  private final Map<Net, Integer> numbers = new HashMap<>();
  private final Map<Expr, BitSet> reads = new HashMap<>();
  private final List<BitSet> sources = new ArrayList<>();
  private final BitSet summed = new BitSet();

  Dependencies(List<Motion.Block> processes) {
    for (Motion.Block process : processes) {
      for (Net register : process.registers()) {
        if (numbers.putIfAbsent(register, registers.size()) == null) {
          registers.add(register);
          sources.add(new BitSet());
        }
      }
    }
    opaque = registers.size();
    for (Motion.Block process : processes) {
      note(process.body(), new BitSet());
    }
  }

  int numberOf(Net register) {
    return numbers.getOrDefault(register, opaque);
  }

  List<Net> registersIn(BitSet set) {
    List<Net> chosen = new ArrayList<>();
    for (int i = set.nextSetBit(0); i >= 0 && i < opaque; i = set.nextSetBit(i + 1)) {
      chosen.add(registers.get(i));
    }
    return chosen;
  }

  /** Returns what an expression reads. The caller must not change the set. */
  BitSet readBy(Expr rest) {
    BitSet set = reads.get(rest);
    if (set == null) {
      set = new BitSet();
      if (rest instanceof Net net) {
        set.set(numberOf(net));
      } else if (rest instanceof RamRead) {
        set.set(opaque);
      }
      for (Expr operand : rest.operands()) {
        set.or(readBy(operand));
      }
      if (rest instanceof Operation operation
          && (operation.operator() == Operator.ADD || operation.operator() == Operator.SUBTRACT)) {
        summed.or(set);
      }
      reads.put(rest, set);
    }
    return set;
  }

  /** Returns what decides a register's next value. The caller must not change the set. */
  BitSet sourcesOf(int register) {
    return sources.get(register);
  }

  /** Adds to a set all that reads it, directly or not. */
  void addReaders(BitSet set) {
    for (int before = -1; before != set.cardinality(); ) {
      before = set.cardinality();
      for (int i = set.nextClearBit(0); i < opaque; i = set.nextClearBit(i + 1)) {
        set.set(i, sources.get(i).intersects(set));
      }
    }
  }

  /** Returns the registers of a set in which two of its counters meet, or that read such. */
  BitSet whereCountersMeet(BitSet set) {
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      if (summed.get(i) && sources.get(i).get(i)) {
        BitSet reached = new BitSet();
        reached.set(i);
        addReaders(reached);
        reached.and(set);
        BitSet again = (BitSet) reached.clone();
        again.and(once);
        twice.or(again);
        once.or(reached);
      }
    }
    return twice;
  }

  private void note(List<Statement> statements, BitSet conditions) {
    for (Statement statement : statements) {
      BitSet read = (BitSet) conditions.clone();
      read.or(readBy(statement.expressions().get(0)));
      if (statement instanceof Statement.If branch) {
        note(branch.then(), read);
        note(branch.otherwise(), read);
      } else if (statement instanceof Statement.Assign assign) {
        sources.get(numberOf(assign.register())).or(read);
      }
    }
  }
}
