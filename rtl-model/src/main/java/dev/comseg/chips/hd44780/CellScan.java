package dev.comseg.chips.hd44780;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;
import static dev.comseg.chips.hd44780.CellMap.CELLS;
import static dev.comseg.chips.hd44780.CellMap.CELLS_ON_TWO_LINES;

import dev.comseg.chips.core.BlinkTimer;
import dev.comseg.chips.core.FetchTimer;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.RowCounter;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The timing generator and the parallel-to-serial converter. It sends a dot on every clock: 16
 * lines of 200, or 8 or 11 lines of 400.
 *
 * <p>A line goes from right to left. The first dots run through this chip's shift register into the
 * extension drivers, or off the end if there are none, so the chain may be of any length.
 */
final class CellScan {
  /** 379 ms at 270 kHz. */
  private static final int BLINK_CLOCKS = 102_400;

  final Signal dot;

  /** High while the last dot of a line is shifted in. */
  final Signal latch;

  /** The COM line that those dots are for. */
  final Signal row;

  /** High half a line after {@link #latch}. */
  final Signal midLine;

  CellScan(Scope scope, CharacterRom font, InstructionUnit unit) {
    LineTimer line = new LineTimer(scope.child("line"), 9, DOTS * CELLS);
    ScanInputs inputs = new ScanInputs(scope, line);
    Signal twoLines = inputs.setting("two_lines", unit.decoder.twoLines);
    Signal tall =
        scope.wire("tall", inputs.setting("tall_font", unit.decoder.tallFont).and(twoLines.not()));
    Signal lastClock =
        scope.wire(
            "last_clock", either(twoLines, DOTS * CELLS_ON_TWO_LINES - 1, DOTS * CELLS - 1, 9));
    Signal lastRow = twoLines.select(Signal.constant(15, 4), either(tall, 10, 7, 4));
    line.length(lastClock);
    RowCounter rows = new RowCounter(scope.child("rows"), line, scope.wire("last_row", lastRow));
    BlinkTimer blink = new BlinkTimer(scope.child("blink"), BLINK_CLOCKS, rows.frameEnd);
    latch = line.latch;
    row = rows.finished;
    midLine = scope.wire("mid_line", line.remaining.is(lastClock.bits(8, 1).widen(9)));

    Scope serialiser = scope.child("serialiser");
    Register column = serialiser.register("column", 7, CELLS - 1);
    Register pattern = serialiser.register("pattern", DOTS);
    FetchTimer fetch = new FetchTimer(serialiser, line.turn, Signal.HIGH);
    GlyphFetch painter = new GlyphFetch(scope.child("painter"), line, unit, twoLines, tall);
    Signal cell = painter.dots(font, fetch, column, rows.row, blink.blinking);
    dot = serialiser.wire("dot", pattern.bit(0));
    serialiser
        .when(
            fetch.load,
            () -> {
              pattern.set(cell);
              column.set(column.minus(1));
            })
        .otherwise(() -> pattern.set(pattern.bits(DOTS - 1, 1).widen(DOTS)));
    serialiser.when(
        line.turn, () -> column.set(either(twoLines, CELLS_ON_TWO_LINES - 1, CELLS - 1, 7)));
  }

  private static Signal either(Signal choice, int ifHigh, int ifLow, int width) {
    return choice.select(Signal.constant(ifHigh, width), Signal.constant(ifLow, width));
  }
}
