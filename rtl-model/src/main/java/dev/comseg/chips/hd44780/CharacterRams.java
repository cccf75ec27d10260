package dev.comseg.chips.hd44780;

import static dev.comseg.chips.hd44780.Hd44780Instruction.CLEAR_DISPLAY;

import dev.comseg.chips.core.ClearableRam;
import dev.comseg.chips.core.RamPort;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** DDRAM and CGRAM, and the data register between them and the bus. */
final class CharacterRams {
  private static final int SPACE = 0x20;

  private static final int FROM_BUS = 0;
  private static final int FROM_DDRAM = 1;
  private static final int FROM_CGRAM = 2;

  final ClearableRam ddram;
  final Memory cgram;

  /** DR: the byte that was last written or fetched. */
  final Signal dr;

  CharacterRams(Scope scope, Hd44780Decoder decoder, CellAddress address) {
    Signal write = decoder.access.writeData;
    Signal data = decoder.access.code;

    ddram = new ClearableRam(scope.child("ddram"), CellMap.CELLS, Signal.constant(SPACE, 8));
    ddram.connect(
        decoder.commands.is(CLEAR_DISPLAY), write.and(address.inDdram), address.cell, data);

    cgram = scope.memory("cgram", 64, 8);
    scope.when(write.and(address.inCgram), () -> cgram.write(address.ac.bits(5, 0), data));

    // The RAMs' own read registers hold a fetched byte, so DR is whichever was loaded last.
    Signal code = ddram.fetch("bus_word", scope.domain(), address.fetchesDdram, address.nextCell);
    Signal pattern =
        RamPort.of(scope, "cgram_word", cgram, address.fetchesCgram, address.nextInCgram);
    Register lastWritten = scope.register("last_written", 8);
    Register source = scope.register("dr_source", 2, FROM_BUS);
    scope
        .when(
            write,
            () -> {
              lastWritten.set(data);
              source.set(FROM_BUS);
            })
        .elseWhen(address.fetchesDdram, () -> source.set(FROM_DDRAM))
        .elseWhen(address.fetchesCgram, () -> source.set(FROM_CGRAM));
    Signal fetched = source.is(FROM_DDRAM).select(code, pattern);
    dr = scope.wire("dr", source.is(FROM_BUS).select(lastWritten, fetched));
  }
}
