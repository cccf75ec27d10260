package dev.comseg.chips.lcd;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;
import static dev.comseg.chips.lcd.DdramMap.LONG_LINE;
import static dev.comseg.chips.lcd.DdramMap.SHORT_LINE;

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
 * Sends a dot on every clock: 17 lines of 200, or 33 lines of 100, with the icons last.
 *
 * <p>A line goes from right to left. The first dots run through this chip's shift register into the
 * extension drivers, or off the end if there are none, so the chain may be of any length.
 */
final class LcdScan {
  /** 370 ms at 270 kHz. */
  private static final int BLINK_CLOCKS = 99_900;

  static final int COMMONS = 32;

  final Signal dot;

  /** High while the last dot of a line is shifted in. */
  final Signal latch;

  final Register com;
  final Register icon;

  /** The frame's polarity. */
  final Register m;

  LcdScan(Scope scope, CharacterRom font, LcdState state) {
    LineTimer line = new LineTimer(scope.child("line"), 8, DOTS * LONG_LINE);
    Signal fourLines = new ScanInputs(scope, line).setting("four_lines", state.decoder().fourLines);
    Signal lastClock =
        fourLines.select(
            Signal.constant(DOTS * SHORT_LINE - 1, 8), Signal.constant(DOTS * LONG_LINE - 1, 8));
    Signal iconRow =
        scope.wire(
            "icon_row",
            fourLines.select(Signal.constant(COMMONS, 6), Signal.constant(COMMONS / 2, 6)));
    line.length(lastClock);
    RowCounter rows = new RowCounter(scope.child("rows"), line, iconRow);
    BlinkTimer blink = new BlinkTimer(scope.child("blink"), BLINK_CLOCKS, rows.frameEnd);
    latch = line.latch;

    Scope serialiser = scope.child("serialiser");
    Register column = serialiser.register("column", 6, LONG_LINE - 1);
    Register pattern = serialiser.register("pattern", DOTS);
    FetchTimer fetch = new FetchTimer(serialiser, line.turn, Signal.HIGH);
    LcdPainter painter = new LcdPainter(scope.child("painter"), line, fetch, state, blink.blinking);
    Signal cell = painter.dots(font, fourLines, column, rows.row, rows.row.atLeast(iconRow));
    dot = serialiser.wire("dot", pattern.bit(0));
    serialiser
        .when(
            fetch.load,
            () -> {
              pattern.set(cell);
              column.set(column.minus(1));
            })
        .otherwise(() -> pattern.set(pattern.bits(DOTS - 1, 1).widen(DOTS)));
    Signal lastColumn =
        fourLines.select(Signal.constant(SHORT_LINE - 1, 6), Signal.constant(LONG_LINE - 1, 6));
    serialiser.when(line.turn, () -> column.set(lastColumn));

    Scope commons = scope.child("commons");
    com = commons.register("com", COMMONS);
    icon = commons.register("icon", 1);
    m = commons.register("m", 1);
    Signal iconsNext = commons.wire("icons_next", rows.finished.atLeast(iconRow));
    commons.when(
        latch,
        () -> {
          com.set(iconsNext.not().widen(COMMONS).shiftLeft(rows.finished));
          icon.set(iconsNext);
          commons.when(rows.finished.is(0), () -> m.set(m.not()));
        });
  }
}
