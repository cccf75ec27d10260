package dev.comseg.chips.lcd;

import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

/**
 * The RW1060 extension driver: 40 more SEG. It takes D on falling CL2, and latches on falling CL1.
 */
public final class Rw1060 {
  public static final int SEGMENTS = 40;

  private Rw1060() {}

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope chip) {
    Signal cl2 = chip.oscillator("cl2");
    Signal d = chip.input("d", 1);
    Wire dNext = chip.output("d_next", 1);
    Signal cl1 = chip.input("cl1", 1);
    Wire seg = chip.output("seg", SEGMENTS);
    Signal m = chip.input("m", 1);
    DriveLevel.Outputs levels = DriveLevel.ofSegments(chip);

    ShiftRegister next =
        new ShiftRegister(chip.on(Domain.falling(cl2)), SEGMENTS, d, Signal.HIGH, Signal.LOW);
    dNext.drive(next.overflow());

    // CL1 and CL2 are two clocks, but one controller makes both and keeps their edges apart. So
    // the shift register is steady when the latch copies it, and no synchroniser is needed.
    Register latch = chip.on(Domain.falling(cl1)).register("latch", SEGMENTS);
    latch.set(
        chip.crossing(
            "line",
            next.dots,
            "the controller keeps falling CL1 at least 500 ns from falling CL2"));
    seg.drive(latch);
    levels.drive(m, Signal.LOW);
  }
}
