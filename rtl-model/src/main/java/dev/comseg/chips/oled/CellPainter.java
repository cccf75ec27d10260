package dev.comseg.chips.oled;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;

import dev.comseg.chips.core.CharacterGenerator;
import dev.comseg.chips.core.FetchTimer;
import dev.comseg.chips.core.RamPort;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** From a place on the panel to its dots: DDRAM, then CGROM or CGRAM, then cursor and blink. */
final class CellPainter {
  private final Scope scope;
  private final ScanSettings settings;
  private final DisplayRam ram;

  CellPainter(Scope scope, ScanSettings settings, DisplayRam ram) {
    this.scope = scope;
    this.settings = settings;
    this.ram = ram;
  }

  /**
   * Returns the five dots of a character cell on one COM line, the leftmost in bit 4, for the edge
   * that loads them.
   */
  Signal characterDots(
      CharacterRom font, FetchTimer fetch, Signal column, Signal row, Signal blinking) {
    Signal position = scope.wire("position", column.plus(settings.shift()));
    Signal address =
        scope.wire(
            "ddram_address",
            settings.twoLines().select(Signal.concat(row.bit(3), position.bits(5, 0)), position));
    Signal code =
        scope.wire("code", ram.ddram.fetch("scan_word", scope.domain(), fetch.code, address));
    Signal glyphRow =
        scope.wire("glyph_row", Signal.concat(row.bit(3).and(settings.tallFont()), row.bits(2, 0)));

    // Eight patterns of 8 rows, or four of 16; bit 3 of the code does not matter.
    Signal cgramAddress =
        settings
            .tallFont()
            .select(
                Signal.concat(code.bits(2, 1), glyphRow),
                Signal.concat(code.bits(2, 0), glyphRow.bits(2, 0)));
    Signal custom =
        scope.wire(
            "custom",
            RamPort.crossing(scope, "custom_row", ram.cgram, fetch.glyph, cgramAddress)
                .bits(DOTS - 1, 0));
    Signal builtIn =
        CharacterGenerator.lookUp(
            scope.child("cgrom"), font, fetch.glyph, settings.fontTable(), code, glyphRow);
    Signal glyph = scope.wire("glyph", code.bits(7, 4).is(0).select(custom, builtIn));

    Signal atCursor = scope.wire("at_cursor", address.is(settings.cursorAddress()));
    Signal underlined = settings.cursorOn().and(glyphRow.is(settings.cursorRow()));
    Signal blinkedOut = settings.blinkOn().and(blinking);
    Signal marked =
        underlined.select(
            Signal.HIGH.repeat(DOTS), blinkedOut.select(Signal.constant(0, DOTS), glyph));
    return scope.wire("cell_dots", atCursor.select(marked, glyph));
  }

  /** Returns the dot of graphic mode at a column on one COM line, an edge after it is fetched. */
  Signal graphicDot(Signal fetch, Signal column, Signal row) {
    Signal address = Signal.concat(column, row.bit(3));
    Signal word =
        scope.wire(
            "column_byte", ram.graphicRam.fetch("scan_word", scope.domain(), fetch, address));
    return scope.wire("graphic_dot", word.bit(row.bits(2, 0)));
  }
}
