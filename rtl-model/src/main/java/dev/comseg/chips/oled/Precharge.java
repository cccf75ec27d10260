package dev.comseg.chips.oled;

import dev.comseg.chips.core.ScanInputs;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Fills the capacitance of the lit dots at the start of each line, so that they light at once.
 * Smart pre-charge skips the SEG lines that were lit in the line before, and so are still charged.
 */
final class Precharge {
  /** Assumed: 4 clocks, and 4 more for each 50 kΩ of DVR's 0, 50, 100 and 200 kΩ. */
  private static final long[] CLOCKS = {4, 8, 12, 20};

  /** A 1 for each SEG line that is being pre-charged. */
  final Signal lines;

  Precharge(Scope scope, Rs0012Decoder settings, Signal seg, Signal load) {
    // A slave has no line timer, so the settings are sampled during one pre-charge for the next.
    Register left = scope.register("left", 5);
    Signal active = scope.wire("active", left.is(0).not());
    ScanInputs inputs = new ScanInputs(scope, active, active);
    Signal dvrOn = inputs.setting("dvr_on", settings.dvrOn);
    // With its DVR block off the chip uses the resistor on the DVR pin, assumed to be 0.
    Signal dvr = scope.wire("dvr", inputs.setting("dvr_level", settings.dvr).and(dvrOn.repeat(2)));
    Signal everyLine = inputs.setting("spb", settings.spb);
    Register previous = scope.register("previous", seg.width());

    scope
        .when(
            load,
            () -> {
              left.set(scope.rom("clocks", 5, CLOCKS).read(dvr));
              previous.set(seg);
            })
        .elseWhen(active, () -> left.set(left.minus(1)));

    Signal wanted = everyLine.select(seg, seg.and(previous.not()));
    lines = scope.wire("lines", active.select(wanted, Signal.constant(0, seg.width())));
  }
}
