package dev.comseg.bench.check;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.text.Units;
import dev.comseg.bench.transfer.Transfer;
import dev.comseg.bench.transfer.Transfer.Kind;
import dev.comseg.bench.transfer.Transfer.Ram;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Warns of bytes that mean nothing to an RW1067, as firmware for an HD44780 tends to send. */
final class IgnoredByteCheck implements Consumer<Transfer> {
  private final Findings findings;

  IgnoredByteCheck(Findings findings) {
    this.findings = findings;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.chip().chip() != Chip.RW1067 || transfer.refused()) {
      return;
    }
    // 00 is in neither table, and drivers use it as a filler. All other gaps are at RE = 1.
    if (transfer.kind() == Kind.INSTRUCTION
        && transfer.instruction() == null
        && transfer.value() != 0) {
      warn("instruction", () -> undefined(transfer.value()));
    } else if (transfer.kind() == Kind.DATA && transfer.ram() == Ram.DDRAM) {
      boolean fourLines = transfer.chip().probe("decoder.four_lines").isHigh();
      if (fourLines ? transfer.address() % 0x20 >= 20 : transfer.address() % 0x40 >= 40) {
        warn("address", () -> betweenLines(transfer.address(), fourLines));
      }
    }
  }

  private static Explanation undefined(int code) {
    return new Explanation(
        Units.hex(code) + " is no instruction while RE = 1",
        "The model ignores it.",
        "First send a Function Set with DB2 = 0, such as 30, or 20 on a 4-bit bus.");
  }

  private static Explanation betweenLines(int address, boolean fourLines) {
    return new Explanation(
        "Text went to DDRAM address " + Units.hex(address) + ", which is on no line",
        "The model drops it.",
        fourLines
            ? "The four lines are at 00, 20, 40 and 60, with 20 cells each."
            : "The two lines are at 00 and 40, with 40 cells each. For four, send 09 while RE = 1.");
  }

  private void warn(String topic, Supplier<Explanation> explanation) {
    findings.report(Rule.UNSPECIFIED_BEHAVIOUR, Severity.WARNING, topic, explanation);
  }
}
