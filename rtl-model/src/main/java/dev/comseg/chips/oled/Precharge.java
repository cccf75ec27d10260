package dev.comseg.chips.oled;

import dev.comseg.chips.core.ScanInputs;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import java.util.List;

/**
 * Fills the capacitance of the lit dots at the start of each line, so that they light at once.
 * Smart pre-charge skips the SEG lines that were lit in the line before, and so are still charged.
 */
final class Precharge {
  /** Assumed: 4 clocks, and 4 more for each 50 kΩ. */
  private static final int SHORTEST = 4;

  private static final double OHMS_PER_CLOCK = 12_500;
  private static final List<Integer> DVR_OHMS = List.of(0, 50_000, 100_000, 200_000);

  /** A 1 for each SEG line that is being pre-charged. */
  final Signal lines;

  /** The chip times this by an RC circuit, so the resistor on its DVR pin is part of the design. */
  Precharge(Scope scope, Rs0012Decoder settings, int outerOhms, Signal seg, Signal load) {
    long[] clocks =
        DVR_OHMS.stream()
            .mapToLong(ohms -> SHORTEST + Math.round((ohms + outerOhms) / OHMS_PER_CLOCK))
            .toArray();
    int width = Long.SIZE - Long.numberOfLeadingZeros(clocks[clocks.length - 1]);

    // A slave has no line timer, so the settings are sampled during one pre-charge for the next.
    Register left = scope.register("left", width);
    Signal active = scope.wire("active", left.is(0).not());
    ScanInputs inputs = new ScanInputs(scope, active, active);
    Signal dvrOn = inputs.setting("dvr_on", settings.dvrOn);
    // With its DVR block off the chip uses the outer resistor alone.
    Signal dvr = scope.wire("dvr", inputs.setting("dvr_level", settings.dvr).and(dvrOn.repeat(2)));
    Signal everyLine = inputs.setting("spb", settings.spb);
    Register previous = scope.register("previous", seg.width());

    scope
        .when(
            load,
            () -> {
              left.set(scope.rom("clocks", width, clocks).read(dvr));
              previous.set(seg);
            })
        .elseWhen(active, () -> left.set(left.minus(1)));

    Signal wanted = everyLine.select(seg, seg.and(previous.not()));
    lines = scope.wire("lines", active.select(wanted, Signal.constant(0, seg.width())));
  }
}
