package dev.comseg.bench.chip.lcd;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.lcd.Rw1067Instruction;
import dev.comseg.sim.Probe;

/** Warns of bytes that mean something else to an RW1067 than to an HD44780, or nothing. */
final class Rw1067Check extends Check {
  static final int LONGEST_DATA = 80;

  private static final long NEVER = -1;
  private static final Fault FOUR_BITS_ON_EIGHT_WIRES =
      Fault.error(
          Rule.BUS_CONTENTION,
          "extension pins",
          "Function Set chose 4 bits on an 8-bit bus",
          "The RW1067 then drives CL1, CL2, D and M on DB0..DB3, against the microprocessor.",
          "Keep IF = 1, as in 30 and 34.");
  private static final Fault LINES_NOT_SET =
      Fault.unspecified(
          "lines",
          "Text was written, but Extended Function Set never chose 2 or 4 lines",
          "The datasheet gives NW no reset value; the model starts with 2 lines.",
          "Send 08 or 09 while RE = 1.");

  private static final Fault TOO_LONG =
      Fault.unspecified(
          "data length",
          "Set Data Length announced more than 80 bytes",
          "The model counts on to 128; the datasheet stops at 80.",
          "Announce 80 at most at a time, with 80 to CF.");

  private final Reporter findings;
  private final Bus bus;
  private final Probe eightBit;
  private final Probe fourLines;
  private boolean linesAreSet;
  private long firstText = NEVER;

  Rw1067Check(Site site, Reporter findings) {
    this.findings = findings;
    bus = site.spec().bus();
    eightBit = site.probe("decoder.eight_bit");
    fourLines = site.probe("decoder.four_lines");
  }

  @Override
  public void reset() {
    linesAreSet = false;
    firstText = NEVER;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.refused()) {
      return;
    }
    if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      instruction(transfer);
    } else if (transfer.kind() == Transfer.Kind.DATA && transfer.ram() == Transfer.Ram.DDRAM) {
      firstText = firstText == NEVER ? transfer.time() : firstText;
      boolean four = fourLines.isHigh();
      if (four ? transfer.address() % 0x20 >= 20 : transfer.address() % 0x40 >= 40) {
        findings.report(betweenLines(transfer.address(), four));
      }
    }
  }

  @Override
  public void atEnd(Reporter last) {
    if (firstText != NEVER && !linesAreSet) {
      last.reportAt(firstText, LINES_NOT_SET);
    }
  }

  private void instruction(Transfer transfer) {
    linesAreSet |= transfer.executed(Rw1067Instruction.EXTENDED_FUNCTION_SET);
    if (transfer.executed(Effect.FUNCTION_SET) && bus == Bus.M6800_8 && !eightBit.isHigh()) {
      findings.report(FOUR_BITS_ON_EIGHT_WIRES);
    }
    if (transfer.executed(Rw1067Instruction.SET_DATA_LENGTH)
        && Rw1067Instruction.SET_DATA_LENGTH.pattern().field(transfer.value(), 'n')
            >= LONGEST_DATA) {
      findings.report(TOO_LONG);
    }
  }

  private static Fault betweenLines(int address, boolean fourLines) {
    return Fault.unspecified(
        "address",
        "Text went to DDRAM address " + Units.hex(address) + ", which is on no line",
        "The model drops it.",
        fourLines
            ? "The four lines are at 00, 20, 40 and 60, with 20 cells each."
            : "The two lines are at 00 and 40, with 40 cells each. For four, send 09 while RE = 1.");
  }
}
