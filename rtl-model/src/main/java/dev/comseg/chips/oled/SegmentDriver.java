package dev.comseg.chips.oled;

import static dev.comseg.chips.oled.DotSerialiser.SEGMENTS;

import dev.comseg.chips.core.ShiftRegister;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The 100-bit shift register and its latch. Dots change on the rising clock and are shifted on the
 * falling one, so a slave at the end of a wire has half a clock for setup and half for hold.
 */
final class SegmentDriver {
  /** The line that is being shown. */
  final Register latch;

  /** Describes the driver; with {@code shl} = 1 the first dot ends up at SEG1. */
  SegmentDriver(Scope scope, Signal dot, Signal shift, Signal shl, Signal load) {
    ShiftRegister next =
        new ShiftRegister(scope.on(scope.domain().otherEdge()), SEGMENTS, dot, shift, shl);
    latch = scope.register("latch", SEGMENTS);
    scope.when(load, () -> latch.set(next.dots));
  }
}
