package dev.comseg.bench.chip.oled;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;

/** Warns where the screen depends on I/D after reset, on which the datasheets disagree. */
final class Ws0010Check implements Check {
  private static final long NEVER = -1;
  private static final Fault NO_DIRECTION =
      Fault.unspecified(
          "direction",
          "The RAM was used before Entry Mode Set or Clear Display",
          "The datasheets disagree on I/D after reset; the model counts down.",
          "Send 06 first.");

  private boolean directionIsSet;
  private long firstWithoutDirection = NEVER;

  @Override
  public void reset() {
    directionIsSet = false;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.usedRam() && !directionIsSet && firstWithoutDirection == NEVER) {
      firstWithoutDirection = transfer.time();
    } else if (transfer.executed(Effect.CLEAR)) {
      directionIsSet = true;
      firstWithoutDirection = NEVER; // what was on the screen no longer matters
    } else if (transfer.executed(Effect.ENTRY_MODE)) {
      directionIsSet = true;
    }
  }

  @Override
  public void atEnd(Reporter last) {
    if (firstWithoutDirection != NEVER) {
      last.reportAt(firstWithoutDirection, NO_DIRECTION);
    }
  }
}
