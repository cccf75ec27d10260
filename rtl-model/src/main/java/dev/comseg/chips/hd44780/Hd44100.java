package dev.comseg.chips.hd44780;

import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.chips.lcd.DriveLevel;
import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The HD44100 extension driver: 40 more SEG, its Y1 to Y40, in two halves of 20. It shifts as CL2
 * falls and latches as CL1 falls. With SHL low a half takes its dots at DL and hands them on at DR,
 * and the last one in lands on its first output; SHL high reverses that.
 *
 * <p>FCS is left out, as if tied low: no character module uses the second half as a row driver.
 */
public final class Hd44100 {
  public static final int SEGMENTS = 40;

  private record Half(Signal shifting, Signal latched) {}

  private Hd44100() {}

  /** Describes the chip in a scope, whose inputs and outputs are then its pins. */
  public static void describe(Scope chip) {
    Domain latching = Domain.falling(chip.input("cl1", 1));
    Domain shifting = Domain.falling(chip.oscillator("cl2"));
    Signal m = chip.input("m", 1);
    Signal shl1 = chip.input("shl1", 1);
    Signal shl2 = chip.input("shl2", 1);
    Pad dl1 = chip.pad("dl1", 1);
    Pad dr1 = chip.pad("dr1", 1);
    Pad dl2 = chip.pad("dl2", 1);
    Pad dr2 = chip.pad("dr2", 1);

    Half first = half(chip.child("channel1").on(shifting), latching, shl1, dl1, dr1);
    Half second = half(chip.child("channel2").on(shifting), latching, shl2, dl2, dr2);
    // As a module chains them, the halves read as one register of 40.
    chip.wire("shift_register", Signal.concat(second.shifting, first.shifting));
    chip.output("seg", chip.wire("latch", Signal.concat(second.latched, first.latched)));
    DriveLevel.ofSegments(chip).drive(m, Signal.LOW);
  }

  /** Describes a shift register and its latch. */
  private static Half half(Scope scope, Domain latching, Signal shl, Pad dl, Pad dr) {
    Signal dot = scope.wire("dot", shl.select(dr.level(), dl.level()));
    ShiftRegister next = new ShiftRegister(scope, SEGMENTS / 2, dot, Signal.HIGH, shl);
    Signal overflow = next.overflow();
    dl.drive(overflow, shl);
    dr.drive(overflow, shl.not());

    Register latch = scope.on(latching).register("latch", SEGMENTS / 2);
    latch.set(
        scope.crossing(
            "line",
            next.dots,
            "the controller keeps falling CL1 at least 500 ns from falling CL2"));
    return new Half(next.dots, latch);
  }
}
