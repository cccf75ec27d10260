package dev.comseg.netlist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A combinational value. */
public sealed interface Expr permits Constant, Net, Operation, RamRead {
  int width();

  /** Returns what this value is computed from within one instant: for a wire, its driver. */
  List<Expr> operands();

  /** Returns the roots and all that they are computed from, looking only into what is open. */
  static List<Expr> cone(List<? extends Expr> roots, Predicate<Expr> open) {
    Set<Expr> cone = new LinkedHashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Expr expr = pending.remove();
      if (cone.add(expr) && open.test(expr)) {
        pending.addAll(expr.operands());
      }
    }
    return List.copyOf(cone);
  }
}
