package dev.comseg.chips.hd44780;

import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Sitronix's clone of the {@link Hd44780}, with the same pins and blocks. It resets for longer, has
 * no tADD, takes up a 4-bit bus later, and drives the glass with waveform B.
 */
public final class St7066u {
  /** 40 ms at 270 kHz. */
  private static final int RESET_CLOCKS = 10_800;

  private St7066u() {}

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope chip, CharacterRom font) {
    Hd44780Pins pins = new Hd44780Pins(chip);
    Domain oscillator = Domain.rising(pins.osc);

    InstructionUnit unit = new InstructionUnit(chip, pins, oscillator, RESET_CLOCKS);
    unit.bus.setDataLength(lateDataLength(unit.scope.child("data_length"), unit, pins));
    unit.answerWith(unit.address.ac);

    CellScan scan = new CellScan(chip.child("scan").on(oscillator), font, unit);
    PanelDrivers.describe(chip.on(oscillator), pins, scan);
    pins.m.drive(typeB(chip.child("polarity").on(oscillator), scan));
  }

  /**
   * Returns 1 while a strobe is a whole byte. Sitronix's 4-bit start-up sends a nibble straight
   * after the one that clears DL, and ends in step only if that nibble is lost. So writes stay 8
   * bits wide until that Function Set has finished. Reads do not, so that firmware may poll.
   */
  private static Signal lateDataLength(Scope scope, InstructionUnit unit, Hd44780Pins pins) {
    Signal eightBit = unit.decoder.eightBit;
    Register wasEightBit = scope.register("was_eight_bit", 1, 1);
    scope.when(unit.starts, () -> wasEightBit.set(eightBit));
    return eightBit.or(wasEightBit.and(unit.busy).and(pins.rw.not()));
  }

  /** Returns M for waveform B: it flips once a frame, as COM1 is selected. */
  private static Signal typeB(Scope scope, CellScan scan) {
    Register m = scope.register("m", 1);
    scope.when(scan.latch.and(scan.row.is(0)), () -> m.set(m.not()));
    return m;
  }
}
