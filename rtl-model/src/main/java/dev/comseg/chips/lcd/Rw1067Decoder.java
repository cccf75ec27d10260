package dev.comseg.chips.lcd;

import static dev.comseg.chips.lcd.Rw1067Instruction.CLEAR_DISPLAY;
import static dev.comseg.chips.lcd.Rw1067Instruction.CODE_BANK;
import static dev.comseg.chips.lcd.Rw1067Instruction.DISPLAY_CONTROL;
import static dev.comseg.chips.lcd.Rw1067Instruction.ENTRY_MODE;
import static dev.comseg.chips.lcd.Rw1067Instruction.EXTENDED_FUNCTION_SET;
import static dev.comseg.chips.lcd.Rw1067Instruction.FUNCTION_SET;
import static dev.comseg.chips.lcd.Rw1067Instruction.FUNCTION_SET_RE;
import static dev.comseg.chips.lcd.Rw1067Instruction.POWER_DOWN_MODE;
import static dev.comseg.chips.lcd.Rw1067Instruction.RETURN_HOME;
import static dev.comseg.chips.lcd.Rw1067Instruction.SEGMENT_DIRECTION;
import static dev.comseg.chips.lcd.Rw1067Instruction.SHIFT_ENABLE;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;

/** The RW1067's two instruction sets and its mode bits, with the values that reset gives them. */
final class Rw1067Decoder {
  final Access access;
  final Commands<Rw1067Instruction> commands;

  /** Return Home, or Clear Display. */
  final Signal home;

  /** IF. */
  final Register eightBit;

  /** DC. */
  final Register shiftPerLine;

  /** REV. */
  final Register reverse;

  /** BE. */
  final Register blinkBits;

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

  /** PD. */
  final Register powerDown;

  final Register bid;

  /** B/W. */
  final Register invertCursor;

  /** NW. */
  final Register fourLines;

  /** DS4..DS1. */
  final Register shiftEnables;

  /** CB1 CB0. */
  final Register codeBank;

  Rw1067Decoder(Scope scope, BusCycle transfer, Signal busy) {
    Register re = scope.register("re", 1);
    eightBit = scope.register("eight_bit", 1, 1);
    shiftPerLine = scope.register("shift_per_line", 1);
    reverse = scope.register("reverse", 1);
    blinkBits = scope.register("blink_bits", 1);
    increment = scope.register("increment", 1, 1);
    shiftOnWrite = scope.register("shift_on_write", 1);
    displayOn = scope.register("display_on", 1);
    cursorOn = scope.register("cursor_on", 1);
    blinkOn = scope.register("blink_on", 1);
    powerDown = scope.register("power_down", 1);
    bid = scope.register("bid", 1);
    invertCursor = scope.register("invert_cursor", 1);
    fourLines = scope.register("four_lines", 1);
    shiftEnables = scope.register("shift_enables", 4);
    codeBank = scope.register("bank", 2);

    access = new Access(scope, transfer, busy);
    Signal extended = scope.wire("extended", access.instruction.and(re));
    commands = new Commands<>(scope, Rw1067Instruction.ALWAYS, access.instruction, access.code);
    commands.add(Rw1067Instruction.BASIC, scope.wire("basic", access.instruction.and(re.not())));
    commands.add(Rw1067Instruction.EXTENDED, extended);
    commands.add(List.of(SHIFT_ENABLE), extended.and(shiftPerLine));
    commands.add(List.of(CODE_BANK), extended.and(shiftPerLine.not()));
    home = scope.wire("home", commands.is(CLEAR_DISPLAY).or(commands.is(RETURN_HOME)));

    scope
        .when(commands.is(FUNCTION_SET), () -> re.set(0))
        .elseWhen(commands.is(FUNCTION_SET_RE), () -> re.set(1));
    scope.when(commands.is(CLEAR_DISPLAY), () -> increment.set(1));
    commands.load(scope, FUNCTION_SET, "idr", eightBit, shiftPerLine, reverse);
    commands.load(scope, FUNCTION_SET_RE, "ib", eightBit, blinkBits);
    commands.load(scope, ENTRY_MODE, "is", increment, shiftOnWrite);
    commands.load(scope, DISPLAY_CONTROL, "dcb", displayOn, cursorOn, blinkOn);
    commands.load(scope, POWER_DOWN_MODE, "p", powerDown);
    commands.load(scope, SEGMENT_DIRECTION, "b", bid);
    commands.load(scope, EXTENDED_FUNCTION_SET, "wn", invertCursor, fourLines);
    commands.load(scope, SHIFT_ENABLE, "s", shiftEnables);
    commands.load(scope, CODE_BANK, "b", codeBank);
  }
}
