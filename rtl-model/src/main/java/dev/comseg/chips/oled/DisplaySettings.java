package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.DISPLAY_CONTROL;
import static dev.comseg.chips.oled.OledInstruction.ENTRY_MODE;
import static dev.comseg.chips.oled.OledInstruction.FUNCTION_SET;
import static dev.comseg.chips.oled.OledInstruction.GRAPHIC_MODE;

import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The mode bits that both OLED chips have, with the values that reset gives them. */
final class DisplaySettings {
  /** I/D. */
  final Register increment;

  /** S. */
  final Register shiftOnWrite;

  /** D. */
  final Register displayOn;

  /** C. */
  final Register cursorOn;

  /** B. */
  final Register blinkOn;

  /** DL, which the RS0012 calls NL. */
  final Register eightBit;

  /** N. */
  final Register twoLines;

  /** F. */
  final Register tallFont;

  /** FT1 FT0. */
  final Register fontTable;

  /** G/C. */
  final Register graphic;

  DisplaySettings(Scope scope, Commands<OledInstruction> commands, Signal forceIncrement) {
    increment = scope.register("increment", 1);
    shiftOnWrite = scope.register("shift_on_write", 1);
    displayOn = scope.register("display_on", 1);
    cursorOn = scope.register("cursor_on", 1);
    blinkOn = scope.register("blink_on", 1);
    eightBit = scope.register("eight_bit", 1, 1);
    twoLines = scope.register("two_lines", 1);
    tallFont = scope.register("tall_font", 1);
    fontTable = scope.register("font_table", 2);
    graphic = scope.register("graphic", 1);

    commands.load(scope, ENTRY_MODE, "is", increment, shiftOnWrite);
    commands.load(scope, DISPLAY_CONTROL, "dcb", displayOn, cursorOn, blinkOn);
    commands.load(scope, FUNCTION_SET, "lnft", eightBit, twoLines, tallFont, fontTable);
    commands.load(scope, GRAPHIC_MODE, "g", graphic);
    scope.when(forceIncrement, () -> increment.set(1));
  }
}
