package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.OledInstruction.CURSOR_SHIFT;
import static dev.comseg.chips.oled.OledInstruction.DISPLAY_SHIFT;
import static dev.comseg.chips.oled.OledInstruction.SET_CGRAM_ADDRESS;
import static dev.comseg.chips.oled.OledInstruction.SET_DDRAM_ADDRESS;

import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.Commands;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** AC and the display shift. Both count plainly in seven bits: 27 is followed by 28, 7F by 00. */
final class AddressCounter {
  final Register ac;

  /** In character mode, AC points into the CGRAM. */
  final Register inCgram;

  /** In graphic mode, the lower eight rows. */
  final Register page;

  /** The address in the leftmost cell. */
  final Register shift;

  /** This edge moves AC by an instruction. */
  final Signal addressSet;

  /** This edge may change AC or the page, to {@link #nextAc} and {@link #nextPage}. */
  final Signal moves;

  final Signal nextAc;
  final Signal nextPage;

  AddressCounter(
      Scope scope,
      Access access,
      Commands<OledInstruction> commands,
      Signal home,
      DisplaySettings settings) {
    ac = scope.register("ac", 7);
    inCgram = scope.register("in_cgram", 1);
    page = scope.register("page", 1);
    shift = scope.register("shift", 7);
    Signal setCgram = commands.is(SET_CGRAM_ADDRESS);
    Signal setDdram = commands.is(SET_DDRAM_ADDRESS);
    Signal cgramAddress = commands.field(SET_CGRAM_ADDRESS, 'a');
    addressSet =
        scope.wire("address_set", home.or(setCgram).or(setDdram).or(commands.is(CURSOR_SHIFT)));

    moves = scope.wire("moves", addressSet.or(access.writeData).or(access.readData));

    // The RAMs are read at the next address, so that is logic with a name of its own.
    Signal setPage = setCgram.and(settings.graphic);
    Signal up =
        commands.is(CURSOR_SHIFT).select(commands.field(CURSOR_SHIFT, 'r'), settings.increment);
    Signal given = setDdram.select(commands.field(SET_DDRAM_ADDRESS, 'a'), cgramAddress.widen(7));
    Signal moved = setDdram.or(setCgram).select(given, stepped(ac, up));
    nextAc = scope.wire("next_ac", home.select(Signal.constant(0, 7), setPage.select(ac, moved)));
    nextPage = scope.wire("next_page", home.not().and(setPage.select(cgramAddress.bit(0), page)));
    scope.when(
        moves,
        () -> {
          ac.set(nextAc);
          page.set(nextPage);
        });
    scope
        .when(home.or(setDdram), () -> inCgram.set(0))
        .elseWhen(setCgram.and(settings.graphic.not()), () -> inCgram.set(1));

    Signal writesDdram = access.writeData.and(inCgram.not()).and(settings.graphic.not());
    scope
        .when(home, () -> shift.set(0))
        .elseWhen(
            commands.is(DISPLAY_SHIFT), () -> step(shift, commands.field(DISPLAY_SHIFT, 'r').not()))
        .elseWhen(writesDdram.and(settings.shiftOnWrite), () -> step(shift, settings.increment));
  }

  private static void step(Register counter, Signal up) {
    counter.set(stepped(counter, up));
  }

  private static Signal stepped(Signal counter, Signal up) {
    return up.select(counter.plus(1), counter.minus(1));
  }
}
