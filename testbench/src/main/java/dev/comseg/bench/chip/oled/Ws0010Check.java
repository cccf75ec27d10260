package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import dev.comseg.chips.oled.Ws0010Instruction;

/**
 * Warns of the test bit, and where the datasheets disagree: I/D after reset, and the lowest VDD.
 */
final class Ws0010Check extends Check {
  private static final long NEVER = -1;
  private static final Fault NO_DIRECTION =
      Fault.unspecified(
          "direction",
          "The RAM was used before Entry Mode Set or Clear Display",
          "The datasheets disagree on I/D after reset; the model counts down.",
          "Send 06 first.");

  private static final Fault TEST_BIT =
      Fault.unspecified(
          "test bit",
          "03 is Return Home with the factory's test bit set",
          "The model returns home; the datasheet asks for DB0 = 0.",
          "Send 02.");

  private long testBit = NEVER;

  /** The last byte was the first with that bit, and may yet prove to be part of a start-up. */
  private boolean mayBeStray;

  /** The chip's own datasheet goes down to 2.7 V. */
  private static final double LOWEST_MODULE_VDD = 3.0;

  private final double vdd;
  private boolean directionIsSet;
  private long firstWithoutDirection = NEVER;

  Ws0010Check(double vdd) {
    this.vdd = vdd;
  }

  @Override
  public void reset() {
    directionIsSet = false;
  }

  @Override
  public void accept(Transfer transfer) {
    followTestBit(transfer);
    if (transfer.usedRam() && !directionIsSet && firstWithoutDirection == NEVER) {
      firstWithoutDirection = transfer.time();
    } else if (transfer.executed(Effect.CLEAR)) {
      directionIsSet = true;
      firstWithoutDirection = NEVER; // what was on the screen no longer matters
    } else if (transfer.executed(Effect.ENTRY_MODE)) {
      directionIsSet = true;
    }
  }

  @Override
  public void atEnd(Reporter last) {
    if (vdd < LOWEST_MODULE_VDD) {
      last.reportAt(
          0,
          Fault.warning(
              Rule.SUPPLY_LOW,
              "VDD",
              "VDD is "
                  + Units.volts(vdd)
                  + "; the WS0010 allows that, but the AGM module needs 3.0 V",
              "A module may be dim, and its timing is not specified.",
              "Give it 3.0 V or more."));
    }
    if (testBit != NEVER) {
      last.reportAt(testBit, TEST_BIT);
    }
    if (firstWithoutDirection != NEVER) {
      last.reportAt(firstWithoutDirection, NO_DIRECTION);
    }
  }

  @Override
  public void forget() {
    testBit = NEVER;
  }

  /** The nibbles 3 3 3 2 may first complete a byte of 03, which is no choice of the firmware's. */
  private void followTestBit(Transfer transfer) {
    if (transfer.isWrite()) {
      testBit = mayBeStray && transfer.effect() == Effect.FUNCTION_SET ? NEVER : testBit;
      mayBeStray =
          testBit == NEVER && transfer.executed(Ws0010Instruction.RETURN_HOME_WITH_TEST_BIT);
      testBit = mayBeStray ? transfer.time() : testBit;
    }
  }
}
