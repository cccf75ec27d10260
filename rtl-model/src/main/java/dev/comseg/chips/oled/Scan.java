package dev.comseg.chips.oled;

import dev.comseg.chips.core.BlinkTimer;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.RowCounter;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The way from RAM to the serial dots, which both OLED chips have.
 *
 * @param scope has the oscillator
 * @param start comes three clocks before a line's first dot
 */
record Scan(Scope scope, ScanSettings settings, LineTimer line, RowCounter rows, Signal start) {
  /**
   * Describes the blink timer, the painter and the serialiser.
   *
   * @param graphicRow the row of the graphic RAM that the present line shows
   */
  DotSerialiser dots(CharacterRom font, DisplayRam ram, Signal graphicRow, int blinkClocks) {
    BlinkTimer blink = new BlinkTimer(scope.child("blink"), blinkClocks, rows.frameEnd);
    DotSerialiser serialiser =
        new DotSerialiser(scope.child("serialiser"), line, start, settings.graphic());
    CellPainter painter = new CellPainter(scope.child("painter"), settings, ram);
    serialiser.send(
        painter.characterDots(font, serialiser.fetch, serialiser.column, rows.row, blink.blinking),
        painter.graphicDot(serialiser.fetchDot, serialiser.column, graphicRow));
    return serialiser;
  }
}
