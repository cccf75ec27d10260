package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Fault;
import java.util.List;

/** Finds x or z on a line at the moment when the chip, or its adapter, takes that line's level. */
public final class UnknownLevels {
  private static final int LOW_NIBBLE = Lines.DB & ~Lines.DB_HIGH;

  /** A strobe with no level is a fault once the other lines have changed so often meanwhile. */
  private static final int BUSY_CHANGES = 8;

  private final Board board;
  private final Findings findings;
  private final Bus bus;
  private final int strobe;
  private final int latched;
  private int unknown;
  private int changesWithoutStrobe;
  private boolean any;

  UnknownLevels(Board board, Findings findings) {
    this.board = board;
    this.findings = findings;
    bus = board.setup().bus();
    int lines = Adapters.isI2c(bus) ? 0 : Adapters.atHost(bus);
    strobe = lines & (Lines.E | Lines.WRB | Lines.SCL);
    latched = lines & (Lines.RS | Lines.RW | Lines.DB | Lines.SDI);
  }

  /**
   * Takes a change that is about to be made.
   *
   * @param nextUnknown the lines at x or z after it, but for those that a pull-up decides
   */
  public void before(int levels, int next, int nextUnknown) {
    if ((unknown | nextUnknown) == 0) {
      return;
    }
    int changing = levels ^ next;
    boolean latches = (changing & strobe & (strobe == Lines.E ? levels : next)) != 0;
    if ((unknown & nextUnknown & strobe) != 0) {
      if ((changing & latched) != 0 && ++changesWithoutStrobe == BUSY_CHANGES) {
        report(strobe, "while the other lines carried a transfer");
      }
    } else if (latches && (unknown & strobe) == 0 && isListening(levels)) {
      // Firmware for four bits may leave the lower lines of a wider bus open.
      int ignored = (unknown & Lines.DB) == LOW_NIBBLE ? LOW_NIBBLE : 0;
      ignored |= Lines.isReading(levels, Lines.is8080(bus)) ? Lines.DB : 0;
      if ((unknown & latched & ~ignored) != 0) {
        report(unknown & latched & ~ignored, "as it was latched");
      }
    }
    changesWithoutStrobe = (nextUnknown & strobe) == 0 ? 0 : changesWithoutStrobe;
    unknown = nextUnknown;
  }

  boolean any() {
    return any;
  }

  private boolean isListening(int levels) {
    return board.plan().adapter().isPresent() || (board.isSelectedBy(levels) && !board.isInReset());
  }

  private void report(int lines, String when) {
    any = true;
    List<Pin> pins = Lines.pinsIn(lines);
    findings.report(
        Fault.error(
            Rule.UNKNOWN_LEVEL,
            pins.size() > 1 && (lines & ~Lines.DB) == 0 ? "DB" : Lines.namesOf(lines),
            Lines.namesOf(lines) + (pins.size() == 1 ? " was" : " were") + " x or z " + when,
            "A real chip may take either level; the model took the last that was known.",
            "Give the register a reset value, assign it in every branch, and let only one output drive the line."));
  }
}
