package dev.comseg.chips.hd44780;

import static dev.comseg.chips.hd44780.Hd44780Instruction.CURSOR_SHIFT;
import static dev.comseg.chips.hd44780.Hd44780Instruction.SET_CGRAM_ADDRESS;
import static dev.comseg.chips.hd44780.Hd44780Instruction.SET_DDRAM_ADDRESS;

import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The address counter, AC, and which RAM it points into. */
final class CellAddress {
  private static final int DDRAM = 0;
  private static final int CGRAM = 1;

  final Register ac;
  final Register inCgram;
  final Signal inDdram;

  /** The DDRAM cell of AC's number. The cursor stands there even while AC is in CGRAM. */
  final Signal cell;

  /** Where this edge leaves AC, if it sets or steps it. The RAMs read ahead from there. */
  final Signal nextCell;

  final Signal nextInCgram;

  /** This edge fills DR from DDRAM, or from CGRAM. */
  final Signal fetchesDdram;

  final Signal fetchesCgram;

  CellAddress(Scope scope, Hd44780Decoder decoder) {
    Commands<Hd44780Instruction> commands = decoder.commands;
    Access access = decoder.access;
    CellMap map = new CellMap(decoder.twoLines);
    ac = scope.register("ac", 7);
    inCgram = scope.register("in_cgram", 1);
    inDdram = scope.wire("in_ddram", inCgram.not());
    cell = scope.wire("cell", map.cellOf(ac));

    Signal setsDdram = commands.is(SET_DDRAM_ADDRESS);
    Signal setsCgram = commands.is(SET_CGRAM_ADDRESS);
    Signal moves = commands.is(CURSOR_SHIFT);
    Signal steps = scope.wire("steps", moves.or(access.writeData).or(access.readData));
    Signal up =
        scope.wire("up", moves.select(commands.field(CURSOR_SHIFT, 'r'), decoder.increment));

    Signal givenCell = map.cellOf(commands.field(SET_DDRAM_ADDRESS, 'a'));
    nextCell = scope.wire("next_cell", setsDdram.select(givenCell, CellMap.step(cell, up)));
    Signal word = ac.bits(5, 0);
    nextInCgram =
        scope.wire(
            "next_in_cgram",
            setsCgram.select(
                commands.field(SET_CGRAM_ADDRESS, 'a'), up.select(word.plus(1), word.minus(1))));

    scope
        .when(decoder.home, () -> point(DDRAM, Signal.LOW))
        .elseWhen(setsDdram.or(steps.and(inDdram)), () -> point(DDRAM, map.addressOf(nextCell)))
        .elseWhen(setsCgram.or(steps), () -> point(CGRAM, nextInCgram));

    // Neither a write nor Home fetches, and a cursor move does so only in DDRAM.
    fetchesDdram =
        scope.wire("fetches_ddram", setsDdram.or(moves.or(access.readData).and(inDdram)));
    fetchesCgram = scope.wire("fetches_cgram", setsCgram.or(access.readData.and(inCgram)));
  }

  private void point(int ram, Signal address) {
    inCgram.set(ram);
    ac.set(address.widen(ac.width()));
  }
}
