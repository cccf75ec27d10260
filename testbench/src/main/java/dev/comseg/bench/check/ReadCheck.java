package dev.comseg.bench.check;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.text.Units;
import dev.comseg.bench.transfer.Transfer;
import dev.comseg.bench.transfer.Transfer.Kind;
import java.util.function.Consumer;

/** Warns of reads that do not give what the firmware will expect. */
final class ReadCheck implements Consumer<Transfer> {
  private final Findings findings;
  private boolean comparing;
  private boolean lastWasRead;

  ReadCheck(Findings findings) {
    this.findings = findings;
  }

  void compareAnswers(boolean recorded) {
    comparing = recorded;
  }

  @Override
  public void accept(Transfer transfer) {
    boolean rs0012 = transfer.chip().chip() == Chip.RS0012;
    if (transfer.kind() == Kind.STATUS) {
      if (rs0012) {
        findings.report(
            Rule.NO_BUSY_FLAG,
            Severity.WARNING,
            "The firmware read the status, but the RS0012 has no busy flag",
            "DB7 reads 0 (assumed), so a polling loop does not wait at all.",
            "Wait 1.5 ms after Clear Display instead.");
      } else if (comparing && transfer.value() >> 7 > transfer.recorded() >> 7) {
        findings.report(
            Rule.READ_MISMATCH,
            Severity.NOTE,
            "The recorded busy flag was 0 while the datasheet's slowest chip is still busy",
            "The replay believes the capture, and holds the next write until the model is ready.",
            "If the real module cannot drive DB7, that 0 means nothing: check RW and any level shifter.");
      }
      return;
    }
    boolean dummy = rs0012 && !lastWasRead;
    lastWasRead = transfer.kind() == Kind.READ;
    if (comparing && lastWasRead && !dummy && transfer.value() != transfer.recorded()) {
      findings.report(
          Rule.READ_MISMATCH,
          Severity.WARNING,
          "ram",
          () ->
              new Explanation(
                  "The capture read "
                      + Units.hex(transfer.recorded())
                      + " from "
                      + transfer.ram()
                      + ", where the model answers "
                      + Units.hex(transfer.value()),
                  "The real chip's RAM or address counter differs from the model's.",
                  "If the capture starts late, give the earlier writes with --before."));
    }
  }
}
