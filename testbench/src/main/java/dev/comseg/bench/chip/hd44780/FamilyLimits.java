package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.ExecutionTime;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.spec.Wording;

/** The execution times and AC tables of the HD44780U and the ST7066U; the tables in nanoseconds. */
final class FamilyLimits {
  static final long NOMINAL_HERTZ = 270_000;

  /** Hitachi's tables meet here. Sitronix gives only 2.7 V and 5 V, so for it that is assumed. */
  static final double FIVE_VOLT_TABLE = 4.5;

  /** 410 clocks, as the datasheets round them up. */
  private static final ExecutionTime HOME =
      new ExecutionTime(Time.ms(1.52), "Clear Display or Return Home");

  /** 10 clocks, which the datasheets round down to 37 us. */
  private static final ExecutionTime INSTRUCTION =
      new ExecutionTime(Time.us(37.04), "an instruction");

  private static final ExecutionTime DATA = new ExecutionTime(Time.us(37.04), "a RAM access");

  private FamilyLimits() {}

  static ExecutionTime timeOf(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.INSTRUCTION) {
      return DATA;
    }
    return switch (transfer.effect()) {
      case CLEAR, HOME -> HOME;
      case OTHER -> ExecutionTime.NONE; // the code 00
      default -> INSTRUCTION;
    };
  }

  static AcTable hitachi(BoardSpec spec) {
    boolean fiveVolts = spec.vdd() >= FIVE_VOLT_TABLE;
    AcTable table = new AcTable(/* outputHold= */ 5);
    table.min(Span.WRITE_CYCLE, "tcycE", fiveVolts ? 500 : 1000, Wording.WRITE_CYCLE);
    table.min(Span.READ_CYCLE, "tcycE", fiveVolts ? 500 : 1000, Wording.READ_CYCLE);
    table.min(Span.WRITE_PULSE, "PWEH", fiveVolts ? 230 : 450, Wording.E_WRITE);
    table.min(Span.READ_PULSE, "PWEH", fiveVolts ? 230 : 450, Wording.E_READ);
    table.min(Span.ADDRESS_SETUP, "tAS", fiveVolts ? 40 : 60, "RS or RW" + Wording.ADDRESS_SETUP);
    table.min(Span.ADDRESS_HOLD, "tAH", fiveVolts ? 10 : 20, "RS or RW" + Wording.ADDRESS_HOLD);
    table.min(Span.DATA_SETUP, "tDSW", fiveVolts ? 80 : 195, Wording.DATA_SETUP);
    table.min(Span.DATA_HOLD, "tH", 10, Wording.DATA_HOLD);
    table.min(Span.ACCESS, "tDDR", fiveVolts ? 160 : 360, Wording.ACCESS);
    table.clockBetween("1/fcp", 125, 350);
    table.extensionDrivers("tCSU");
    table.max(Span.POLARITY_FALL_DELAY, "tDM", 1000, "M fell {} after CL1 did");
    return withReset(table, spec, 10);
  }

  static AcTable sitronix(BoardSpec spec) {
    boolean fiveVolts = spec.vdd() >= FIVE_VOLT_TABLE;
    AcTable table = new AcTable(/* outputHold= */ 10);
    table.min(Span.WRITE_CYCLE, "tC", 1200, Wording.WRITE_CYCLE);
    table.min(Span.READ_CYCLE, "tC", 1200, Wording.READ_CYCLE);
    table.min(Span.WRITE_PULSE, "tPW", fiveVolts ? 140 : 460, Wording.E_WRITE);
    table.min(Span.READ_PULSE, "tPW", fiveVolts ? 140 : 480, Wording.E_READ);
    table.min(Span.ADDRESS_SETUP, "tAS", 0, "RS or RW" + Wording.ADDRESS_SETUP);
    table.min(Span.ADDRESS_HOLD, "tAH", 10, "RS or RW" + Wording.ADDRESS_HOLD);
    table.min(Span.DATA_SETUP, "tDSW", fiveVolts ? 40 : 80, Wording.DATA_SETUP);
    table.min(Span.DATA_HOLD, "tH", 10, Wording.DATA_HOLD);
    table.min(Span.ACCESS, "tDDR", fiveVolts ? 100 : 320, Wording.ACCESS);
    table.clockBetween("1/fEX", 125, 410);
    table.extensionDrivers("tCST");
    table.max(Span.POLARITY_DELAY, "tDM", 2000, "M changed {} after CL1 fell");
    return withReset(table, spec, 40);
  }

  /** The oscillator counts the internal reset, so it takes longer on a slow one. */
  private static AcTable withReset(AcTable table, BoardSpec spec, int milliseconds) {
    double reset = 1e6 * milliseconds * NOMINAL_HERTZ / (double) spec.fosc();
    table.min(Span.POWER_ON, "the internal reset", reset, Wording.POWER_ON);
    return table;
  }
}
