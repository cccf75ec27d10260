package dev.comseg.chips.oled;

import dev.comseg.chips.core.Access;
import dev.comseg.chips.core.ClearableRam;
import dev.comseg.chips.core.RamPort;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The three RAMs. The bus reads and writes them at the address counter; the scan has its own ports.
 * The bus clock stops between transfers, so a word is read on the very edge that moves AC to it.
 */
final class DisplayRam {
  static final int GRAPHIC_COLUMNS = 100;

  private static final int SPACE = 0x20;

  final ClearableRam ddram;
  final Memory cgram;

  /** A byte for each column of each page, at {x, page}, with the top dot in bit 0. */
  final ClearableRam graphicRam;

  /** The word at the address counter. */
  final Signal word;

  DisplayRam(Scope scope, Access access, Signal clear, AddressCounter address, Signal graphic) {
    Signal writesText = access.writeData.and(graphic.not());

    ddram = new ClearableRam(scope.child("ddram"), 128, Signal.constant(SPACE, 8));
    ddram.connect(clear, writesText.and(address.inCgram.not()), address.ac, access.code);

    Signal cgramAddress = address.ac.bits(5, 0);
    cgram = scope.memory("cgram", 64, 8);
    scope.when(writesText.and(address.inCgram), () -> cgram.write(cgramAddress, access.code));

    Signal column = scope.wire("graphic_address", Signal.concat(address.ac, address.page));
    graphicRam =
        new ClearableRam(scope.child("graphic_ram"), 2 * GRAPHIC_COLUMNS, Signal.constant(0, 8));
    graphicRam.connect(clear.and(graphic), access.writeData.and(graphic), column, access.code);

    Signal moves = address.moves;
    Signal next = address.nextAc;
    Signal code = ddram.follow("bus_word", address.ac, moves, next);
    Signal custom = RamPort.of(scope, "cgram_at_ac", cgram, moves, next.bits(5, 0));
    Signal dots =
        graphicRam.follow("bus_word", column, moves, Signal.concat(next, address.nextPage));
    word = scope.wire("word", graphic.select(dots, address.inCgram.select(custom, code)));
  }
}
