package dev.comseg.chips.hd44780;

import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The HD44780U LCD controller: 16 COM and 40 SEG, which is two lines of eight characters. Its pins
 * are in {@link Hd44780Pins}, and docs/hd44780.md lists what is assumed and what is left out.
 *
 * <p>It has two clocks. Instructions execute as E falls, and the oscillator counts out their busy
 * time and runs the scan.
 */
public final class Hd44780 {
  /** 10 ms at 270 kHz. */
  private static final int RESET_CLOCKS = 2_700;

  private Hd44780() {}

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope chip, CharacterRom font) {
    Hd44780Pins pins = new Hd44780Pins(chip);
    Domain oscillator = Domain.rising(pins.osc);

    InstructionUnit unit = new InstructionUnit(chip, pins, oscillator, RESET_CLOCKS);
    unit.bus.setDataLength(unit.decoder.eightBit);
    unit.answerWith(afterTadd(unit.scope.child("tadd"), unit));

    CellScan scan = new CellScan(chip.child("scan").on(oscillator), font, unit);
    PanelDrivers.describe(chip.on(oscillator), pins, scan);
    pins.m.drive(typeA(chip.child("polarity").on(oscillator), scan));
  }

  /**
   * Returns AC as a status read sees it: after a data write or read, it steps tADD, 1.5 clocks,
   * after the busy flag falls. The counter itself has stepped at once, so an instruction within
   * tADD finds the step done.
   */
  private static Signal afterTadd(Scope scope, InstructionUnit unit) {
    Register oldAc = scope.register("old_ac", unit.address.ac.width());
    Register stepped = scope.register("stepped", 1);
    scope.when(
        unit.starts,
        () -> {
          oldAc.set(unit.address.ac);
          stepped.set(unit.decoder.access.instruction.not());
        });
    Signal pending = scope.wire("pending", stepped.and(unit.timer.aClockAndAHalfLonger()));
    return scope.wire("ac", pending.select(oldAc, unit.address.ac));
  }

  /** Returns M for waveform A: 0 in the first half of every line, and 1 in the second. */
  private static Signal typeA(Scope scope, CellScan scan) {
    Register m = scope.register("m", 1);
    scope.when(scan.latch, () -> m.set(0)).elseWhen(scan.midLine, () -> m.set(1));
    return m;
  }
}
