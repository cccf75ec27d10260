package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.chips.oled.Rs0012Instruction;
import dev.comseg.sim.Probe;

/** Judges the settings of command table 2, and what firmware expects of Clear and the status. */
final class Rs0012Check extends Check {
  private static final Fault RAM_TOO_FAST =
      Fault.error(
          Rule.RAM_ACCESS_SPEED,
          "",
          "The RAM was used before RAM Access Control set FTD to 00",
          "The datasheet forbids the other speeds, at which noise can upset the RAM.",
          "Send 03 0C 00 00 during initialisation.");
  private static final Fault MISPRINT =
      Fault.error(
          Rule.RAM_ACCESS_SPEED,
          "",
          "The RAM was used with FTD not 00. Table 2 got 03 00, which likely follows the misprint in the datasheet's 4-bit start-up: RAM Access Control is 0C, not 03",
          "03 does nothing there, and 00 leaves table 2 too soon. The datasheet forbids the other speeds.",
          "Send 0C 00 in its place.");
  private static final Fault RESERVED_SPEED =
      Fault.unspecified(
          "FTD",
          "RAM Access Control set FTD to 10 or 11",
          "The datasheet gives these no speed, and says not to use them.",
          "Give 0C the operand 00.");
  private static final Fault BOTH_CONVERTERS =
      Fault.error(
          Rule.BOTH_CONVERTERS,
          "",
          "Power On/Off switched on both DC-DC1 and DC-DC2",
          "Then neither pumps, and the panel has no supply.",
          "Send 21 for DC-DC1 or 22 for DC-DC2, in command table 2.");
  private static final Fault ENGINEERING_MODE =
      Fault.error(
          Rule.ENGINEERING_MODE,
          "",
          "1F in command table 2 entered the engineering mode",
          "It is for the factory's tests; what the chip then does is not specified.",
          "If graphic mode was meant, leave table 2 with 00 first.");
  private static final Fault NO_BUSY_FLAG =
      Fault.warning(
          Rule.NO_BUSY_FLAG,
          "",
          "The firmware read the status, but the RS0012 has no busy flag",
          "DB7 reads 0 (assumed), so a polling loop does not wait at all.",
          "Wait 1.5 ms after Clear Display instead.");
  private static final Fault NOT_HOME =
      Fault.unspecified(
          "address after clear",
          "The RAM was used after Clear Display with no address set",
          "The RS0012's datasheet does not say that Clear returns home; in the model it does not.",
          "Follow 01 with 02.");

  private final Reporter findings;
  private final Rs0012Power power;
  private final Probe ftd;
  private final Probe eng;
  private final Probe inTable2;
  private boolean wasInTable2;
  private boolean enteredTwice;
  private boolean followedMisprint;
  private boolean clearLeftAddress;

  Rs0012Check(Site site, Rs0012Power power, Reporter findings) {
    this.findings = findings;
    this.power = power;
    ftd = site.probe("decoder.ftd");
    inTable2 = site.probe("decoder.in_table_2");
    eng = site.probe("decoder.eng");
  }

  @Override
  public void reset() {
    clearLeftAddress = wasInTable2 = enteredTwice = followedMisprint = false;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.usedRam()) {
      ramUsed();
      return;
    }
    followMisprint(transfer);
    if (transfer.kind() == Transfer.Kind.OPERAND
        && transfer.instruction() == Rs0012Instruction.RAM_ACCESS
        && ftd.get() > 1) {
      findings.report(RESERVED_SPEED);
    } else if (transfer.kind() == Transfer.Kind.STATUS) {
      findings.report(NO_BUSY_FLAG);
    } else if (transfer.executed(Rs0012Instruction.POWER) && power.bothConvertersAreOn()) {
      findings.report(BOTH_CONVERTERS);
    } else if (transfer.executed(Rs0012Instruction.ENGINEERING_MODE) && eng.isHigh()) {
      findings.report(ENGINEERING_MODE);
    } else if (transfer.executed(Effect.CLEAR)) {
      clearLeftAddress = transfer.address() != 0 || transfer.ram() == Transfer.Ram.CGRAM;
    } else if (transfer.executed(Effect.HOME)
        || transfer.executed(Effect.DDRAM_ADDRESS)
        || transfer.executed(Effect.CGRAM_ADDRESS)) {
      clearLeftAddress = false;
    }
  }

  private void followMisprint(Transfer transfer) {
    if (transfer.isWrite() && !transfer.refused()) {
      followedMisprint |= enteredTwice && transfer.value() == 0;
      enteredTwice =
          wasInTable2 && transfer.kind() == Transfer.Kind.INSTRUCTION && transfer.value() == 0x03;
      wasInTable2 = inTable2.isHigh();
    }
  }

  private void ramUsed() {
    if (ftd.get() != 0) {
      findings.report(followedMisprint ? MISPRINT : RAM_TOO_FAST);
    }
    if (clearLeftAddress) {
      clearLeftAddress = false;
      findings.report(NOT_HOME);
    }
  }
}
