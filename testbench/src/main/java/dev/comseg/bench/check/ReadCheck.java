package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;

/** Compares the answers in a capture with the model's. */
final class ReadCheck extends Check {
  private static final Fault READY_SOONER =
      Fault.note(
          Rule.READ_MISMATCH,
          "busy flag",
          "The recorded busy flag was 0 while the datasheet's slowest chip is still busy",
          "The replay believes the capture, and holds the next write until the model is ready.",
          "If the real module cannot drive DB7, that 0 means nothing: check RW and any level shifter.");

  private final Datasheet chip;
  private final Reporter findings;
  private boolean comparing;
  private boolean lastWasRead;

  ReadCheck(Datasheet chip, Reporter findings) {
    this.chip = chip;
    this.findings = findings;
  }

  void compareAnswers(boolean recorded) {
    comparing = recorded;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.STATUS) {
      if (comparing && transfer.value() >> 7 > transfer.recorded() >> 7) {
        findings.report(READY_SOONER);
      }
      return;
    }
    boolean first = !lastWasRead;
    lastWasRead = transfer.kind() == Transfer.Kind.READ;
    if (comparing
        && lastWasRead
        && !(first && chip.has(Trait.DUMMY_READ))
        && transfer.value() != transfer.recorded()) {
      findings.report(Fault.warning(Rule.READ_MISMATCH, "ram", () -> mismatch(transfer)));
    }
  }

  private static Explanation mismatch(Transfer read) {
    return new Explanation(
        "The capture read "
            + Units.hex(read.recorded())
            + " from "
            + read.ram()
            + ", where the model answers "
            + Units.hex(read.value()),
        "The real chip's RAM or address counter differs from the model's.",
        "If the capture starts late, give the earlier writes with --before.");
  }
}
