package dev.comseg.chips.oled;

import dev.comseg.chips.core.ScanInputs;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The settings as the oscillator's side sees them. */
record ScanSettings(
    Signal displayOn,
    Signal cursorOn,
    Signal blinkOn,
    Signal twoLines,
    Signal tallFont,
    Signal fontTable,
    Signal graphic,
    Signal cursorAddress,
    Signal shift) {

  static ScanSettings of(Scope scan, ScanInputs inputs, DisplayState state) {
    DisplaySettings settings = state.settings();
    Signal twoLines = inputs.setting("two_lines", settings.twoLines);
    return new ScanSettings(
        inputs.setting("display_on", settings.displayOn),
        inputs.setting("cursor_on", settings.cursorOn),
        inputs.setting("blink_on", settings.blinkOn),
        twoLines,
        // Two lines of the 5 x 10 font would need 22 COM drivers.
        scan.wire("tall_font", inputs.setting("f", settings.tallFont).and(twoLines.not())),
        inputs.setting("font_table", settings.fontTable),
        inputs.setting("graphic", settings.graphic),
        inputs.setting("cursor_address", state.address().ac),
        inputs.setting("shift", state.address().shift));
  }

  /** Returns the last row of a character cell, where the cursor is. */
  Signal cursorRow() {
    return tallFont.select(Signal.constant(10, 4), Signal.constant(7, 4));
  }

  /** Returns the last line of a frame in character mode: 1/16, 1/11 or 1/8 duty. */
  Signal lastTextRow() {
    return twoLines.select(Signal.constant(15, 4), cursorRow());
  }
}
