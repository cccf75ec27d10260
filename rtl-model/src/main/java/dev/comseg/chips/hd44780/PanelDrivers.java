package dev.comseg.chips.hd44780;

import static dev.comseg.chips.hd44780.Hd44780Pins.COMMONS;
import static dev.comseg.chips.hd44780.Hd44780Pins.SEGMENTS;

import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The segment shift register with its latch, and the common driver. CL2 is the oscillator: a dot
 * changes as it rises and is taken as it falls, here and in every extension driver.
 */
final class PanelDrivers {
  private PanelDrivers() {}

  static void describe(Scope chip, Hd44780Pins pins, CellScan scan) {
    Scope segments = chip.child("segments");
    ShiftRegister next =
        new ShiftRegister(
            segments.on(chip.domain().otherEdge()), SEGMENTS, scan.dot, Signal.HIGH, Signal.LOW);
    Register latch = segments.register("latch", SEGMENTS);
    segments.when(scan.latch, () -> latch.set(next.dots));
    pins.seg.drive(latch);

    Scope commons = chip.child("commons");
    Register com = commons.register("com", COMMONS);
    commons.when(scan.latch, () -> com.set(Signal.constant(1, COMMONS).shiftLeft(scan.row)));
    pins.com.drive(com);

    pins.d.drive(next.overflow());
    pins.cl2.drive(pins.osc);
    // The latch flag changes only while the oscillator is high, so this gate cannot glitch.
    pins.cl1.drive(scan.latch.and(pins.osc.not()));
  }
}
