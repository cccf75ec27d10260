package dev.comseg.netlist;

import java.util.List;

/** A combinational value. */
public sealed interface Expr permits Constant, Net, Operation, RamRead {
  int width();

  /** Returns what this value is computed from within one instant: for a wire, its driver. */
  List<Expr> operands();
}
