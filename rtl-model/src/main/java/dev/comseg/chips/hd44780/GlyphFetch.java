package dev.comseg.chips.hd44780;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;
import static dev.comseg.chips.hd44780.CellMap.CELLS;
import static dev.comseg.chips.hd44780.CellMap.CELLS_ON_TWO_LINES;

import dev.comseg.chips.core.CharacterGenerator;
import dev.comseg.chips.core.FetchTimer;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.RamPort;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** From a place on the panel to its five dots: the code, its pattern, and the cursor over it. */
final class GlyphFetch {
  private final Scope scope;
  private final ScanInputs inputs;
  private final InstructionUnit unit;
  private final Signal twoLines;
  private final Signal tall;

  GlyphFetch(Scope scope, LineTimer line, InstructionUnit unit, Signal twoLines, Signal tall) {
    this.scope = scope;
    this.inputs = new ScanInputs(scope, line);
    this.unit = unit;
    this.twoLines = twoLines;
    this.tall = tall;
  }

  /** Returns the dots of one cell on one COM line, the leftmost in bit 4, for the timer's load. */
  Signal dots(CharacterRom font, FetchTimer fetch, Signal column, Signal com, Signal blinking) {
    Signal cell = cellAt(column, com);
    Signal row = scope.wire("glyph_row", tall.select(com, com.bits(2, 0).widen(4)));
    Signal code = unit.rams.ddram.fetch("scan_word", scope.domain(), fetch.code, cell);

    Signal patternAddress =
        tall.select(
            Signal.concat(code.bits(2, 1), row), Signal.concat(code.bits(2, 0), row.bits(2, 0)));
    Signal custom = RamPort.crossing(scope, "custom", unit.rams.cgram, fetch.glyph, patternAddress);
    Signal builtIn = CharacterGenerator.lookUp(scope.child("cgrom"), font, fetch.glyph, code, row);
    Signal glyph =
        scope.wire("glyph", code.bits(7, 4).is(0).select(custom.bits(DOTS - 1, 0), builtIn));

    Signal dots = glyph.or(cursor(cell, row, blinking).repeat(DOTS));
    Signal shown = inputs.setting("display_on", unit.decoder.displayOn);
    return scope.wire("cell_dots", dots.and(shown.repeat(DOTS)));
  }

  /** Each line is a ring of its own, which the display shift turns. */
  private Signal cellAt(Signal column, Signal com) {
    Signal sum = column.widen(8).plus(inputs.setting("shift", unit.shift.offset).widen(8));
    Signal inLongLine = scope.wire("in_long_line", CellMap.wrapped(sum, CELLS).bits(6, 0));
    Signal inShortLine =
        scope.wire("in_short_line", CellMap.wrapped(inLongLine, CELLS_ON_TWO_LINES));
    Signal onTwoLines = com.bit(3).select(inShortLine.plus(CELLS_ON_TWO_LINES), inShortLine);
    return scope.wire("cell", twoLines.select(onTwoLines, inLongLine));
  }

  /** Returns 1 where the cursor or the blink darkens a whole row of the cell. */
  private Signal cursor(Signal cell, Signal row, Signal blinking) {
    Signal bottom = tall.select(row.is(10), row.is(7));
    Signal underlined = inputs.setting("cursor_on", unit.decoder.cursorOn).and(bottom);
    Signal filled = inputs.setting("blink_on", unit.decoder.blinkOn).and(blinking);
    Signal here = cell.is(new CellMap(twoLines).cellOf(inputs.setting("ac", unit.address.ac)));
    return scope.wire("cursor", here.and(underlined.or(filled)));
  }
}
