package dev.comseg.chips.hd44780;

import dev.comseg.rtl.Signal;

/**
 * How addresses lie on the 80 cells of DDRAM: one line at 00 to 4F, or two lines of 40 at 00 and
 * 40. The cells form a ring, and an address past the end of a line runs on into the next.
 */
record CellMap(Signal twoLines) {
  static final int CELLS = 80;
  static final int CELLS_ON_TWO_LINES = 40;

  /** The addresses between the end of the first line and the start of the second. */
  private static final int GAP = 0x40 - CELLS_ON_TWO_LINES;

  Signal cellOf(Signal address) {
    return wrapped(twoLines.and(address.bit(6)).select(address.minus(GAP), address), CELLS);
  }

  Signal addressOf(Signal cell) {
    return twoLines.and(cell.atLeast(CELLS_ON_TWO_LINES)).select(cell.plus(GAP), cell);
  }

  /** Returns the neighbour of a cell on the ring. */
  static Signal step(Signal cell, Signal up) {
    Signal last = Signal.constant(CELLS - 1, cell.width());
    return up.select(wrapped(cell.plus(1), CELLS), cell.is(0).select(last, cell.minus(1)));
  }

  /** Returns the remainder of a number that is less than twice the length. */
  static Signal wrapped(Signal position, int length) {
    return position.below(length).select(position, position.minus(length));
  }
}
