package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** Counts out the internal reset, once. Its scope's clock has no reset, so no pin restarts it. */
public final class PowerOnTimer {
  public final Signal running;

  public PowerOnTimer(Scope scope, int clocks) {
    Register left = scope.register("left", 14, clocks - 1);
    Register counting = scope.register("counting", 1, 1);
    scope.when(
        counting,
        () -> {
          counting.set(left.is(0).not());
          left.set(left.minus(1));
        });
    running = scope.crossing("running", counting, "it falls once, while firmware must still wait");
  }
}
