package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Counts out the internal reset, once. Its scope's clock has no reset, so no pin restarts it.
 *
 * <p>The bus side reads the result without a synchroniser, having no clock to run one on. The level
 * changes once, and the datasheet has firmware wait until well after that.
 */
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
