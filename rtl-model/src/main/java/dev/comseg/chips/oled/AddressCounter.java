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

    scope
        .when(
            home,
            () -> {
              ac.set(0);
              inCgram.set(0);
              page.set(0);
            })
        .elseWhen(
            setDdram,
            () -> {
              ac.set(commands.field(SET_DDRAM_ADDRESS, 'a'));
              inCgram.set(0);
            })
        .elseWhen(setCgram.and(settings.graphic), () -> page.set(cgramAddress.bit(0)))
        .elseWhen(
            setCgram,
            () -> {
              ac.set(cgramAddress.widen(7));
              inCgram.set(1);
            })
        .elseWhen(commands.is(CURSOR_SHIFT), () -> step(ac, commands.field(CURSOR_SHIFT, 'r')))
        .elseWhen(access.writeData.or(access.readData), () -> step(ac, settings.increment));

    Signal writesDdram = access.writeData.and(inCgram.not()).and(settings.graphic.not());
    scope
        .when(home, () -> shift.set(0))
        .elseWhen(
            commands.is(DISPLAY_SHIFT), () -> step(shift, commands.field(DISPLAY_SHIFT, 'r').not()))
        .elseWhen(writesDdram.and(settings.shiftOnWrite), () -> step(shift, settings.increment));
  }

  private static void step(Register counter, Signal up) {
    counter.set(up.select(counter.plus(1), counter.minus(1)));
  }
}
