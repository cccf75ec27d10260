package dev.comseg.bench.chip.lcd;

import dev.comseg.bench.Bus;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Basis;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.spec.Wording;

/** The AC tables of the RW1067, in nanoseconds. */
final class Rw1067Limits {
  /** Assumed: the 5 V table holds from here up, and the 2.7 V table below. */
  private static final double FIVE_VOLT_TABLE = 4.5;

  /** tH. */
  private static final int OUTPUT_HOLD = 10;

  private Rw1067Limits() {}

  static AcTable of(BoardSpec spec, long nominalHertz) {
    AcTable table = new AcTable(OUTPUT_HOLD);
    boolean fiveVolts = spec.vdd() >= FIVE_VOLT_TABLE;
    if (spec.bus() == Bus.SPI4 || spec.bus() == Bus.SPI3) {
      serial(table, fiveVolts, spec.bus() == Bus.SPI4);
    } else {
      parallel(table, fiveVolts);
    }
    table.clockBetween("1/fEX", 125, 410);
    table.extensionDrivers("tCST");
    table.max(Span.POLARITY_DELAY, "tDM", 2000, "M changed {} after CL1 fell");
    table.from(Basis.ASSUMED);
    double reset = 10e6 * (double) nominalHertz / (double) spec.fosc();
    table.min(Span.POWER_ON, "the internal reset", reset, Wording.POWER_ON);
    table.min(Span.RESET_RECOVERY, "the internal reset", reset, Wording.RESET_RECOVERY);
    return table;
  }

  private static void parallel(AcTable table, boolean fiveVolts) {
    table.min(Span.WRITE_CYCLE, "tC", 80, Wording.WRITE_CYCLE);
    table.min(Span.WRITE_PULSE, "tPW", 40, Wording.E_WRITE);
    table.min(Span.ADDRESS_SETUP, "tAS", 0, "RS or RW" + Wording.ADDRESS_SETUP);
    table.min(Span.ADDRESS_HOLD, "tAH", 10, "RS or RW" + Wording.ADDRESS_HOLD);
    table.min(Span.DATA_SETUP, "tDSW", 20, Wording.DATA_SETUP);
    table.min(Span.DATA_HOLD, "tH", 10, Wording.DATA_HOLD);
    table.min(Span.READ_CYCLE, "tC(R)", 1200, Wording.READ_CYCLE);
    table.min(Span.READ_PULSE, "tPW(R)", fiveVolts ? 140 : 480, Wording.E_READ);
    table.min(Span.ACCESS, "tDDR", fiveVolts ? 100 : 320, Wording.ACCESS);
  }

  private static void serial(AcTable table, boolean fiveVolts, boolean hasRs) {
    // Of the four serial tables, only the one for three pins at 5 V is faster than the rest.
    boolean fast = fiveVolts && !hasRs;
    table.min(Span.CLOCK_CYCLE, "tSCYC", fast ? 1000 : 1200, Wording.CLOCK_CYCLE);
    table.min(Span.CLOCK_HIGH, "tw", fast ? 500 : 600, Wording.CLOCK_HIGH);
    table.min(Span.CLOCK_LOW, "tw", fast ? 500 : 600, Wording.CLOCK_LOW);
    table.min(Span.DATA_SETUP, "tSDS", 30, Wording.SDI_SETUP);
    table.min(Span.DATA_HOLD, "tSDH", 30, Wording.SDI_HOLD);
    table.min(Span.SELECT_SETUP, "tCSS", fast ? 30 : 50, Wording.SELECT_SETUP);
    table.min(Span.SELECT_HOLD, "tCSH", fast ? 110 : 150, Wording.SELECT_HOLD);
    if (hasRs) {
      table.min(
          Span.ADDRESS_SETUP, "tSAS", fiveVolts ? 60 : 80, "RS settled {} before the eighth clock");
      table.min(Span.ADDRESS_HOLD, "tSAH", 30, "RS changed {} after the eighth clock");
    }
  }
}
