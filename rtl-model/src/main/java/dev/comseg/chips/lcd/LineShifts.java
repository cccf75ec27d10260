package dev.comseg.chips.lcd;

import static dev.comseg.chips.lcd.DdramMap.LONG_LINE;
import static dev.comseg.chips.lcd.Rw1067Instruction.DISPLAY_SHIFT;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * How far each line is shifted to the left. The counters wrap at 40, which serves the lines of 20
 * as well, since 20 divides it.
 */
final class LineShifts {
  /** One for each line, from the top. */
  final List<Register> shifts = new ArrayList<>();

  LineShifts(Scope scope, Rw1067Decoder decoder, Signal inDdram) {
    Signal byInstruction = decoder.commands.is(DISPLAY_SHIFT);
    Signal byWrite = decoder.access.writeData.and(inDdram).and(decoder.shiftOnWrite);
    Signal shifting = scope.wire("shifting", byInstruction.or(byWrite));
    Signal left =
        scope.wire(
            "left",
            byInstruction.select(
                decoder.commands.field(DISPLAY_SHIFT, 'r').not(), decoder.increment));

    for (int line = 0; line < 4; line++) {
      Register shift = scope.register("line" + (line + 1), 6);
      Signal enabled = decoder.shiftPerLine.not().or(decoder.shiftEnables.bit(line));
      Signal forwards = shift.atLeast(LONG_LINE - 1).select(Signal.constant(0, 6), shift.plus(1));
      Signal backwards = shift.is(0).select(Signal.constant(LONG_LINE - 1, 6), shift.minus(1));
      scope
          .when(decoder.home, () -> shift.set(0))
          .elseWhen(shifting.and(enabled), () -> shift.set(left.select(forwards, backwards)));
      shifts.add(shift);
    }
  }
}
