package dev.comseg.chips.oled;

import dev.comseg.chips.core.BlinkTimer;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.chips.core.RowCounter;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The way from RAM to the serial dots, which both OLED chips have. */
final class Scan {
  private Scan() {}

  /**
   * Describes the blink timer, the painter and the serialiser, in a scope that has the oscillator.
   *
   * @param graphicRow the row of the graphic RAM that the present line shows
   */
  static DotSerialiser dots(
      Scope scan,
      CharacterRom font,
      DisplayRam ram,
      ScanSettings settings,
      LineTimer line,
      RowCounter rows,
      Signal graphicRow,
      int blinkClocks) {
    BlinkTimer blink = new BlinkTimer(scan.child("blink"), blinkClocks, rows.frameEnd);
    DotSerialiser serialiser = new DotSerialiser(scan.child("serialiser"));
    CellPainter painter = new CellPainter(scan.child("painter"), settings, ram);
    serialiser.send(
        line,
        settings.graphic(),
        painter.characterDots(font, serialiser.column, rows.row, blink.blinking),
        painter.graphicDot(serialiser.column, graphicRow));
    return serialiser;
  }
}
