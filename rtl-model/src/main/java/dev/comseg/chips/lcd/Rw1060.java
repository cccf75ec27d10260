package dev.comseg.chips.lcd;

import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The RW1060 extension driver: 40 more SEG. It takes D on falling CL2, and latches on falling CL1.
 */
public final class Rw1060 {
  public static final int SEGMENTS = 40;

  private Rw1060() {}

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope chip) {
    Scope shifting = chip.on(Domain.falling(chip.input("cl2", 1)));
    ShiftRegister next =
        new ShiftRegister(shifting, SEGMENTS, chip.input("d", 1), Signal.HIGH, Signal.LOW);
    chip.output("d_next", next.overflow());

    Register latch = chip.on(Domain.falling(chip.input("cl1", 1))).register("latch", SEGMENTS);
    latch.set(
        chip.crossing(
            "line",
            next.dots,
            "the controller keeps falling CL1 at least 500 ns from falling CL2"));
    chip.output("seg", latch);
    DriveLevel.describeForSegments(chip, chip.input("m", 1), Signal.LOW);
  }
}
