package dev.comseg.bench.chip.oled;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.spec.BoardSpec;

/** What can go wrong on both OLED chips. */
final class OledCheck extends Check {
  private static final int GRAPHIC_COLUMNS = 100;
  private static final Fault PAST_THE_LAST_COLUMN =
      Fault.unspecified(
          "graphic column",
          "The graphic RAM was used past X = 99",
          "The model drops such writes, and counts on.",
          "Set X again after each 100 bytes.");

  private final BoardSpec spec;
  private final Reporter findings;

  OledCheck(BoardSpec spec, Reporter findings) {
    this.spec = spec;
    this.findings = findings;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.usedRam()
        && transfer.ram() == Transfer.Ram.GDRAM
        && transfer.address() >= GRAPHIC_COLUMNS) {
      findings.report(PAST_THE_LAST_COLUMN);
    }
  }

  @Override
  public void atEnd(Reporter last) {
    OledPower.tooHigh(spec.v16(), "Give it 16 V or less.")
        .ifPresent(fault -> last.reportAt(0, fault));
  }
}
