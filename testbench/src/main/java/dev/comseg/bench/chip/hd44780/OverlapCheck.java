package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.analog.RcOscillator;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;

/** Warns of transfers that overlap a busy time in a way that the datasheet does not settle. */
final class OverlapCheck extends Check {
  private static final Fault BETWEEN_NIBBLES =
      Fault.unspecified(
          "nibble while busy",
          "The first nibble of a byte came while the chip may be busy, and the second afterwards",
          "The model takes the byte; real modules sometimes lose the nibble phase.",
          "Wait before the first nibble, not between the two.");

  private static final Fault READ_WHILE_BUSY =
      Fault.unspecified(
          "read while busy",
          "The RAM was read while the chip was busy",
          "The model gives the data register as it stands, and does not step AC.",
          "Wait 37 us before each read, or poll the busy flag.");

  private final RcOscillator oscillator;
  private final Reporter findings;
  private long busyFrom;
  private long busyUntil;

  OverlapCheck(Site site, Reporter findings) {
    this.findings = findings;
    oscillator = site.oscillator();
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.STATUS) {
      busyUntil = transfer.value() < 0x80 ? 0 : busyUntil;
    } else if (!transfer.refused()) {
      long first = transfer.firstStrobe();
      if (first > busyFrom && first < busyUntil && transfer.time() >= busyUntil) {
        findings.report(BETWEEN_NIBBLES);
      }
      busyFrom = transfer.time();
      busyUntil = busyFrom + FamilyLimits.timeOf(transfer).slowedBy(oscillator.slowness());
    } else if (transfer.kind() == Transfer.Kind.READ) {
      findings.report(READ_WHILE_BUSY);
    }
  }
}
