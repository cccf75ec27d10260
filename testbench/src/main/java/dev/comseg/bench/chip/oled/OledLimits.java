package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Bus;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Basis;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.spec.Wording;

/** The AC tables of the RS0012 and WS0010, in nanoseconds. They hold at every supply. */
final class OledLimits {
  /** tOD. */
  private static final int OUTPUT_HOLD = 10;

  private OledLimits() {}

  /** With {@code rs0012} false, these are the WS0010's. */
  static AcTable of(Bus bus, boolean rs0012) {
    AcTable table = new AcTable(OUTPUT_HOLD);
    switch (bus) {
      case SPI -> serial(table);
      case I2C -> i2c(table);
      default -> parallel(table, rs0012, bus);
    }
    table.from(Basis.DATASHEET);
    table.min(Span.POWER_ON, "tSTABLE", 500e6, Wording.POWER_ON);
    table.from(rs0012 ? Basis.DATASHEET : Basis.RELATIVE);
    table.min(Span.RESET_PULSE, "tRCYC", 2500, "RESETB was low for {}");
    table.min(Span.RESET_RECOVERY, "tRECOVERY", 2000, Wording.RESET_RECOVERY);
    return table;
  }

  private static void parallel(AcTable table, boolean rs0012, Bus bus) {
    boolean i8080 = bus == Bus.I8080_8 || bus == Bus.I8080_4;
    boolean wide = bus == Bus.I8080_8 || bus == Bus.M6800_8;
    // The RS0012's 6800 table is lost, and the WS0010's two tables are equal.
    table.from(rs0012 && !i8080 ? Basis.ASSUMED : Basis.DATASHEET);
    String family = i8080 ? "80" : "68";
    String read = family + "(R)";
    String address = i8080 ? "RS" : "RS or RW";
    table.min(Span.ADDRESS_SETUP, "tAS" + family, 20, address + Wording.ADDRESS_SETUP);
    table.min(Span.ADDRESS_HOLD, "tAH" + family, 0, address + Wording.ADDRESS_HOLD);
    table.min(Span.WRITE_CYCLE, "tCY" + family, rs0012 && wide ? 850 : 500, Wording.WRITE_CYCLE);
    table.min(
        Span.READ_CYCLE, "tCY" + read, rs0012 ? (wide ? 1200 : 1000) : 500, Wording.READ_CYCLE);
    table.min(
        Span.WRITE_PULSE, "tPW" + family, 250, i8080 ? "WRB was low for {}" : Wording.E_WRITE);
    table.min(
        Span.READ_PULSE,
        "tPW" + read,
        rs0012 ? 500 : 250,
        i8080 ? "RDB was low for {}" : Wording.E_READ);
    table.min(Span.DATA_SETUP, "tDS" + family, 40, Wording.DATA_SETUP);
    table.min(Span.DATA_HOLD, "tDH" + family, 20, Wording.DATA_HOLD);
    table.min(Span.ACCESS, "tACC" + family, 180, Wording.ACCESS);
  }

  private static void serial(AcTable table) {
    table.min(Span.CLOCK_CYCLE, "tCYS", 300, Wording.CLOCK_CYCLE);
    table.min(Span.CLOCK_HIGH, "tWHS", 100, Wording.CLOCK_HIGH);
    table.min(Span.CLOCK_LOW, "tWLS", 100, Wording.CLOCK_LOW);
    table.min(Span.SELECT_SETUP, "tCSS", 150, Wording.SELECT_SETUP);
    table.min(Span.SELECT_HOLD, "tCHS", 150, Wording.SELECT_HOLD);
    table.min(Span.DATA_SETUP, "tDSS", 100, Wording.SDI_SETUP);
    table.min(Span.DATA_HOLD, "tDHS", 100, Wording.SDI_HOLD);
    table.min(Span.ACCESS, "tACCS", 80, "SDO was read {} after SCL fell");
  }

  private static void i2c(AcTable table) {
    table.min(Span.CLOCK_CYCLE, "1/fSCL", 2500, Wording.CLOCK_CYCLE);
    table.min(Span.CLOCK_HIGH, "tHIGH", 600, Wording.CLOCK_HIGH);
    table.min(Span.CLOCK_LOW, "tLOW", 1300, Wording.CLOCK_LOW);
    table.min(Span.START_SETUP, "tSU;STA", 600, "A repeated START came {} after SCL rose");
    table.min(Span.START_HOLD, "tHD;STA", 600, "SCL fell {} after a START");
    table.min(Span.STOP_SETUP, "tSU;STO", 600, "A STOP came {} after SCL rose");
    table.min(Span.DATA_SETUP, "tSU;DAT", 100, "SDA settled {} before SCL rose");
    table.max(Span.DATA_HOLD, "tHD;DAT", 900, "SDA changed {} after SCL fell");
  }
}
