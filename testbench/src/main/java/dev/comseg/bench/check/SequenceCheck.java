package dev.comseg.bench.check;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;

/** Warns of bytes, and orders of bytes, to which no datasheet gives a result. */
final class SequenceCheck extends Check {
  private static final Fault READ_AFTER_WRITE =
      Fault.unspecified(
          "read after write",
          "The RAM was read straight after a write",
          "That first read is not valid; the model returns the byte that was written.",
          "Set the address before reading.");

  private final Controller chip;
  private final boolean firstReadIsDummy;
  private final Reporter findings;
  private boolean justWritten;

  SequenceCheck(Controller chip, Datasheet datasheet, Reporter findings) {
    this.chip = chip;
    this.findings = findings;
    firstReadIsDummy = datasheet.has(Trait.DUMMY_READ);
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.usedRam()) {
      if (justWritten && !transfer.isWrite() && !firstReadIsDummy) {
        findings.report(READ_AFTER_WRITE);
      }
      justWritten = transfer.isWrite();
    } else if (transfer.kind() == Transfer.Kind.INSTRUCTION && !transfer.refused()) {
      justWritten &= !transfer.effect().setsAddress() && transfer.effect() != Effect.OTHER;
      if (transfer.instruction() == null) {
        chip.undefined(transfer.value()).ifPresent(findings::report);
      }
    }
  }

  @Override
  public void reset() {
    justWritten = false;
  }
}
