package dev.comseg.chips.hd44780;

import static dev.comseg.chips.hd44780.Hd44780Instruction.DISPLAY_SHIFT;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** How many cells the picture has moved to the left. Both lines share it. */
final class DisplayShift {
  /** It counts modulo 80, which also serves lines of 40. */
  final Register offset;

  DisplayShift(Scope scope, Hd44780Decoder decoder, Signal inDdram) {
    offset = scope.register("offset", 7);
    Signal told = decoder.commands.is(DISPLAY_SHIFT);
    Signal follows = decoder.access.writeData.and(inDdram).and(decoder.shiftOnWrite);
    Signal right = decoder.commands.field(DISPLAY_SHIFT, 'r');
    Signal left = scope.wire("left", told.select(right.not(), decoder.increment));

    scope
        .when(decoder.home, () -> offset.set(0))
        .elseWhen(told.or(follows), () -> offset.set(CellMap.step(offset, left)));
  }
}
