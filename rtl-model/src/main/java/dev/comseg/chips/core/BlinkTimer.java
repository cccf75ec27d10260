package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** Alternates between two equal phases, from reset on. */
public final class BlinkTimer {
  /** The second phase. It changes between frames, so that no character is drawn half in each. */
  public final Register blinking;

  public BlinkTimer(Scope scope, int clocksPerPhase, Signal frameEnd) {
    Register left = scope.register("left", 19, clocksPerPhase - 1);
    Register phase = scope.register("phase", 1);
    blinking = scope.register("blinking", 1);

    scope
        .when(
            left.is(0),
            () -> {
              left.set(clocksPerPhase - 1);
              phase.set(phase.not());
            })
        .otherwise(() -> left.set(left.minus(1)));
    scope.when(frameEnd, () -> blinking.set(phase));
  }
}
