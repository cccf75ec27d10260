package dev.comseg.chips.lcd;

import static dev.comseg.chips.lcd.Rw1067Instruction.CURSOR_SHIFT;
import static dev.comseg.chips.lcd.Rw1067Instruction.SET_CGRAM_ADDRESS;
import static dev.comseg.chips.lcd.Rw1067Instruction.SET_DDRAM_ADDRESS;
import static dev.comseg.chips.lcd.Rw1067Instruction.SET_SEGRAM_ADDRESS;

import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** AC, and which of the three RAMs it points into. */
final class LcdAddressCounter {
  static final int DDRAM = 0;
  private static final int CGRAM = 1;
  private static final int SEGRAM = 2;

  final Register ac;
  final Signal inDdram;
  final Signal inCgram;
  final Signal inSegram;

  /** This edge moves AC by an instruction. */
  final Signal addressSet;

  /** Which RAM. */
  final Register target;

  LcdAddressCounter(Scope scope, Rw1067Decoder decoder) {
    Commands<Rw1067Instruction> commands = decoder.commands;
    ac = scope.register("ac", 7);
    target = scope.register("target", 2, DDRAM);
    inDdram = scope.wire("in_ddram", target.is(DDRAM));
    inCgram = scope.wire("in_cgram", target.is(CGRAM));
    inSegram = scope.wire("in_segram", target.is(SEGRAM));

    Signal moves = commands.is(CURSOR_SHIFT);
    Signal up =
        scope.wire("up", moves.select(commands.field(CURSOR_SHIFT, 'r'), decoder.increment));
    Signal plainStep = up.select(ac.plus(1), ac.minus(1));
    Signal next =
        scope.wire("next", inDdram.select(new DdramMap(decoder.fourLines).step(ac, up), plainStep));

    scope
        .when(decoder.home, () -> point(DDRAM, Signal.LOW))
        .elseWhen(
            commands.is(SET_DDRAM_ADDRESS),
            () -> point(DDRAM, commands.field(SET_DDRAM_ADDRESS, 'a')))
        .elseWhen(
            commands.is(SET_CGRAM_ADDRESS),
            () -> point(CGRAM, commands.field(SET_CGRAM_ADDRESS, 'a')))
        .elseWhen(
            commands.is(SET_SEGRAM_ADDRESS),
            () -> point(SEGRAM, commands.field(SET_SEGRAM_ADDRESS, 'a')))
        .elseWhen(
            moves.or(decoder.access.writeData).or(decoder.access.readData), () -> ac.set(next));

    Signal sets =
        commands
            .is(SET_DDRAM_ADDRESS)
            .or(commands.is(SET_CGRAM_ADDRESS))
            .or(commands.is(SET_SEGRAM_ADDRESS));
    addressSet = scope.wire("address_set", decoder.home.or(moves).or(sets));
  }

  private void point(int ram, Signal address) {
    target.set(ram);
    ac.set(address.widen(ac.width()));
  }
}
