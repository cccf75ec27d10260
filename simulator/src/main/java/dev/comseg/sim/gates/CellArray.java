package dev.comseg.sim.gates;

import java.util.Arrays;

/**
 * Truth tables that drive wires of the same number, and the set of those that are <em>due</em>:
 * that disagree with their wire.
 *
 * <p>Each cell remembers the row that its pins select. A wire that flips toggles one bit of that
 * row in each of its readers, and looks the answer up; so a cell whose output stays costs a few
 * instructions and no branch.
 */
final class CellArray {
  /** Marks of a wire, which {@link #moved} gathers. The other bits stand for runs of cells. */
  static final long WATCHED = 1L << 63;

  static final long TRIGGER = 1L << 62;
  private static final int RUNS = 62;

  /** A reader is a cell's number, followed by a one for the pin. */
  private static final int PIN_BITS = Cone.MOST_PINS;

  /** 0 or 1 for each wire. */
  final byte[] levels;

  /** One bit for each cell. */
  final long[] due;

  /** The marks of the wires that have flipped. */
  long moved;

  /** The rows in which each cell is due. */
  private final long[] tables;

  private final int[] rows;
  private final int[][] readers;
  private final long[] marks;

  /** Cells before this one wait for a clock. A multiple of 64. */
  private final int firstLogic;

  private final int wordsPerRun;

  CellArray(int wires, int firstLogic) {
    this.firstLogic = firstLogic;
    levels = new byte[wires];
    due = new long[wires / Long.SIZE + 1];
    tables = new long[wires];
    rows = new int[wires];
    readers = new int[wires][0];
    marks = new long[wires];
    wordsPerRun = due.length / RUNS + 1;
  }

  /** Connects a cell, while all wires are still low. */
  void connect(int cell, int[] pins, long dueInRows) {
    tables[cell] = dueInRows;
    for (int pin = 0; pin < pins.length; pin++) {
      int[] before = readers[pins[pin]];
      readers[pins[pin]] = Arrays.copyOf(before, before.length + 1);
      readers[pins[pin]][before.length] = cell << PIN_BITS | 1 << pin % PIN_BITS;
      marks[pins[pin]] |= runOf(cell);
    }
    if ((dueInRows & 1) != 0) {
      makeDue(cell);
    }
  }

  void mark(int wire, long mark) {
    marks[wire] |= mark;
  }

  void unmarkAll(long mark) {
    for (int wire = 0; wire < marks.length; wire++) {
      marks[wire] &= ~mark;
    }
  }

  void makeDue(int cell) {
    due[cell / Long.SIZE] |= 1L << cell;
    moved |= runOf(cell);
  }

  void flip(int wire) {
    levels[wire] ^= 1;
    moved |= marks[wire];
    for (int reader : readers[wire]) {
      int cell = reader >>> PIN_BITS;
      int row = rows[cell] ^ reader;
      rows[cell] = row;
      // The bits above the row do no harm: a shift looks only at the low six of its amount.
      int word = cell >>> 6;
      due[word] = (due[word] & ~(1L << cell)) | (tables[cell] >>> row & 1) << cell;
    }
  }

  /** Flips the wire of a cell of logic, which then agrees with it in the other rows. */
  void fire(int cell) {
    tables[cell] = ~tables[cell];
    flip(cell);
  }

  /** Removes the lowest cell of logic that is due and returns it, or -1 if there is none. */
  int takeLogic() {
    for (long runs; (runs = moved & (TRIGGER - 1)) != 0; moved ^= Long.lowestOneBit(runs)) {
      int first = firstLogic / Long.SIZE + Long.numberOfTrailingZeros(runs) * wordsPerRun;
      for (int word = first; word < first + wordsPerRun && word < due.length; word++) {
        long bits = due[word];
        if (bits != 0) {
          due[word] = bits ^ Long.lowestOneBit(bits);
          return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        }
      }
    }
    return -1;
  }

  private long runOf(int cell) {
    return cell < firstLogic ? 0 : 1L << ((cell - firstLogic) / Long.SIZE / wordsPerRun);
  }
}
