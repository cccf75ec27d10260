package dev.comseg.bench.analog;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.BoardDesign;
import dev.comseg.bench.board.Controller;
import dev.comseg.sim.Probe;

/** Tells an RS0012's logic whether V16 has reached the target of each converter. */
final class Comparators {
  static final double PUMP_VOLTS = 7.2;

  private final Probe fb;
  private final Probe pumpFull;
  private final double boostVolts;

  Comparators(Board board, Controller chip) {
    fb = board.simulation().probe(BoardDesign.inputOf(chip.scope(), "fb"));
    pumpFull = board.simulation().probe(BoardDesign.inputOf(chip.scope(), "pump_full"));
    boostVolts = Boost.target(board.setup());
  }

  void compare(double v16) {
    drive(fb, v16 >= boostVolts);
    drive(pumpFull, v16 >= PUMP_VOLTS);
  }

  private static void drive(Probe input, boolean high) {
    if (input.isHigh() != high) {
      input.set(high ? 1 : 0);
    }
  }
}
