package dev.comseg.chips.hd44780;

import static dev.comseg.chips.hd44780.Hd44780Instruction.CLEAR_DISPLAY;
import static dev.comseg.chips.hd44780.Hd44780Instruction.DISPLAY_CONTROL;
import static dev.comseg.chips.hd44780.Hd44780Instruction.ENTRY_MODE;
import static dev.comseg.chips.hd44780.Hd44780Instruction.FUNCTION_SET;
import static dev.comseg.chips.hd44780.Hd44780Instruction.RETURN_HOME;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The instruction decoder and the mode bits, with the values that power-on gives them. */
final class Hd44780Decoder {
  final Access access;
  final Commands<Hd44780Instruction> commands;

  /** Return Home, or Clear Display. */
  final Signal home;

  /** DL. */
  final Register eightBit;

  /** N. */
  final Register twoLines;

  /** F, which counts only on one line. */
  final Register tallFont;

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

  Hd44780Decoder(Scope scope, BusCycle transfer, Signal busy) {
    eightBit = scope.register("eight_bit", 1, 1);
    twoLines = scope.register("two_lines", 1);
    tallFont = scope.register("tall_font", 1);
    increment = scope.register("increment", 1, 1);
    shiftOnWrite = scope.register("shift_on_write", 1);
    displayOn = scope.register("display_on", 1);
    cursorOn = scope.register("cursor_on", 1);
    blinkOn = scope.register("blink_on", 1);

    access = new Access(scope, transfer, busy);
    commands = new Commands<>(scope, Hd44780Instruction.ALL, access.instruction, access.code);
    home = scope.wire("home", commands.is(CLEAR_DISPLAY).or(commands.is(RETURN_HOME)));

    scope.when(commands.is(CLEAR_DISPLAY), () -> increment.set(1));
    commands.load(scope, FUNCTION_SET, "dnf", eightBit, twoLines, tallFont);
    commands.load(scope, ENTRY_MODE, "is", increment, shiftOnWrite);
    commands.load(scope, DISPLAY_CONTROL, "dcb", displayOn, cursorOn, blinkOn);
  }
}
