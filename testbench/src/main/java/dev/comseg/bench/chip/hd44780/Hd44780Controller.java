package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Probe;
import java.util.List;

/** A running HD44780U. */
final class Hd44780Controller extends FamilyController {
  /**
   * Only a note: firmware that polls the busy flag and then writes at once lands here, as the
   * datasheet invites it to.
   */
  private static final Fault WITHIN_TADD =
      Fault.note(
          Rule.UNSPECIFIED_BEHAVIOUR,
          "tADD",
          "A transfer came within tADD, the 1.5 clocks from the end of a RAM access to AC's step",
          "The model steps AC first.",
          "To be safe, wait 6 us more after a RAM access.");

  private final Probe stepPending;
  private final Probe done;
  private final Probe doneLate;

  Hd44780Controller(Site site) {
    super(site);
    stepPending = site.probe("tadd.pending");
    done = site.probe("timer.done");
    doneLate = site.probe("timer.done_late");
  }

  @Override
  public int clocksToSettle() {
    return stepPending.isHigh() ? 2 : 0;
  }

  @Override
  public List<Check> checks(Reporter findings) {
    Check tadd =
        new Check() {
          private boolean afterRamAccess;

          @Override
          public void accept(Transfer transfer) {
            if (transfer.refused() || transfer.kind() == Transfer.Kind.STATUS) {
              return;
            }
            if (afterRamAccess && done.isHigh() != doneLate.isHigh()) {
              findings.report(WITHIN_TADD);
            }
            afterRamAccess = transfer.usedRam();
          }
        };
    return withCommonChecks(findings, new WakeUpCheck(findings), tadd);
  }
}
