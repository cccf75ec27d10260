package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;

/**
 * Judges the pauses of Hitachi's initialisation by instruction, which opens with three Function
 * Sets for 8 bits. They are advice and no busy time, so a chip that was reset well does without.
 */
final class WakeUpCheck extends Check {
  static final long FIRST_WAIT = Time.ms(4.1);
  static final long SECOND_WAIT = Time.us(100);

  private final Reporter findings;

  /** The times of such Function Sets, since the last write of another kind. */
  private final long[] times = new long[3];

  private int count;
  private boolean refused;

  WakeUpCheck(Reporter findings) {
    this.findings = findings;
  }

  @Override
  public void accept(Transfer transfer) {
    if (!transfer.isWrite()) {
      return;
    }
    if (transfer.effect() != Effect.FUNCTION_SET || (transfer.value() & StartUp.EIGHT_BITS) == 0) {
      count = 0;
      refused = false;
    } else if (count < times.length) {
      // From the 4-bit mode, the first two strobes make one byte.
      if (transfer.firstStrobe() != transfer.time()) {
        times[0] = transfer.firstStrobe();
        count = 1;
      }
      times[count++] = transfer.time();
      refused |= transfer.refused(); // an error, which says more
      if (count == times.length && !refused) {
        judge("first", times[1] - times[0], FIRST_WAIT);
        judge("second", times[2] - times[1], SECOND_WAIT);
      }
    }
  }

  private void judge(String which, long waited, long advised) {
    if (waited < advised) {
      findings.report(
          Fault.warning(
              Rule.POWER_ON_WAIT,
              which + " function set",
              "The start-up waited "
                  + Units.span(waited)
                  + " after its "
                  + which
                  + " Function Set; Hitachi asks for "
                  + Units.span(advised),
              "It works here, but may not after a slow supply or a restart in mid-byte.",
              "Wait " + Units.span(advised) + "."));
    }
  }
}
