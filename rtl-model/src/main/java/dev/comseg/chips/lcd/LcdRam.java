package dev.comseg.chips.lcd;

import static dev.comseg.chips.lcd.Rw1067Instruction.CLEAR_DISPLAY;

import dev.comseg.chips.core.ClearableRam;
import dev.comseg.chips.core.RamPort;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** DDRAM, whose words keep the code bank above the code, CGRAM, and the icons' SEGRAM. */
final class LcdRam {
  static final int ICON_WORDS = 16;

  private static final int SPACE = 0x20;

  final ClearableRam ddram;
  final Memory cgram;
  final Memory segram;

  /** The byte at the address counter. */
  final Signal word;

  LcdRam(Scope scope, Rw1067Decoder decoder, LcdAddressCounter address) {
    Signal write = decoder.access.writeData;
    Signal data = decoder.access.code;

    Signal index = scope.wire("ddram_index", new DdramMap(decoder.fourLines).wordOf(address.ac));
    ddram = new ClearableRam(scope.child("ddram"), DdramMap.WORDS, Signal.constant(SPACE, 10));
    ddram.connect(
        decoder.commands.is(CLEAR_DISPLAY),
        write.and(address.inDdram),
        index,
        Signal.concat(decoder.codeBank, data));

    Signal cgramAddress = address.ac.bits(5, 0);
    cgram = scope.memory("cgram", 64, 8);
    scope.when(write.and(address.inCgram), () -> cgram.write(cgramAddress, data));

    Signal segramAddress = address.ac.bits(3, 0);
    segram = scope.memory("segram", ICON_WORDS, 8);
    scope.when(write.and(address.inSegram), () -> segram.write(segramAddress, data));

    // The bus reads as its strobe begins, so the word is ready for the pins while the strobe lasts.
    Scope reading = scope.on(scope.domain().otherEdge());
    Signal code = ddram.fetch("bus_word", reading.domain(), Signal.HIGH, index).bits(7, 0);
    Signal custom = RamPort.of(reading, "cgram_at_ac", cgram, Signal.HIGH, cgramAddress);
    Signal icons = RamPort.of(reading, "segram_at_ac", segram, Signal.HIGH, segramAddress);
    word = scope.wire("word", address.inDdram.select(code, address.inCgram.select(custom, icons)));
  }
}
