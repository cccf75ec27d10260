package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** Collects a line of dots, one on each clock and in either direction. Bit 0 belongs to SEG1. */
public final class ShiftRegister {
  public final Register dots;

  private final Scope scope;
  private final Signal downwards;

  /** Describes the register; while {@code downwards} is 1, dots enter at the last SEG. */
  public ShiftRegister(Scope scope, int length, Signal dot, Signal enable, Signal downwards) {
    this.scope = scope;
    this.downwards = downwards;
    dots = scope.register("shift_register", length);
    scope.when(
        enable,
        () ->
            scope
                .when(downwards, () -> dots.set(Signal.concat(dot, dots.bits(length - 1, 1))))
                .otherwise(() -> dots.set(Signal.concat(dots.bits(length - 2, 0), dot))));
  }

  /**
   * Returns the dot that leaves the far end. It changes half a clock after the shift, which gives
   * the next chip in the chain its hold time.
   */
  public Signal overflow() {
    Register overflow = scope.on(scope.domain().otherEdge()).register("overflow", 1);
    overflow.set(downwards.select(dots.bit(0), dots.bit(dots.width() - 1)));
    return overflow;
  }
}
