package dev.comseg.bench.check;

import static dev.comseg.bench.Bus.I2C;
import static dev.comseg.bench.Bus.I8080_4;
import static dev.comseg.bench.Bus.I8080_8;
import static dev.comseg.bench.Bus.M6800_4;
import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Bus.SPI;
import static dev.comseg.bench.Bus.SPI3;
import static dev.comseg.bench.Bus.SPI4;
import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.RW1067;
import static dev.comseg.bench.Chip.ST7066U;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.Rule.ADDRESS_HOLD;
import static dev.comseg.bench.Rule.ADDRESS_SETUP;
import static dev.comseg.bench.Rule.CLOCK_HIGH;
import static dev.comseg.bench.Rule.CLOCK_LOW;
import static dev.comseg.bench.Rule.CYCLE_TIME;
import static dev.comseg.bench.Rule.DATA_HOLD;
import static dev.comseg.bench.Rule.DATA_SETUP;
import static dev.comseg.bench.Rule.PULSE_WIDTH;
import static dev.comseg.bench.Rule.READ_TOO_EARLY;
import static dev.comseg.bench.Rule.SELECT_HOLD;
import static dev.comseg.bench.Rule.SELECT_SETUP;
import static dev.comseg.bench.Rule.START_HOLD;
import static dev.comseg.bench.Rule.START_SETUP;
import static dev.comseg.bench.Rule.STOP_SETUP;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.ArrayList;
import java.util.List;

/** A row of a bus's AC table, typed here from the datasheets and never read from the product. */
record BusLimit(Setup setup, Rule rule, boolean ofReads, long time) {
  private static final double[] OLED = {3.0, 5};
  private static final double[] LOW = {2.7, 4.4};
  private static final double[] HIGH = {4.5, 5};

  /** A column of the tables below. */
  private record Column(Rule rule, boolean ofReads) {}

  private static final List<Column> PARALLEL =
      List.of(
          write(ADDRESS_SETUP),
          write(ADDRESS_HOLD),
          write(CYCLE_TIME),
          read(CYCLE_TIME),
          write(PULSE_WIDTH),
          read(PULSE_WIDTH),
          write(DATA_SETUP),
          write(DATA_HOLD),
          read(READ_TOO_EARLY));
  private static final List<Column> SERIAL =
      List.of(
          write(CYCLE_TIME),
          write(CLOCK_HIGH),
          write(CLOCK_LOW),
          write(SELECT_SETUP),
          write(SELECT_HOLD),
          write(DATA_SETUP),
          write(DATA_HOLD));
  private static final List<Column> ANSWER = List.of(read(READ_TOO_EARLY));
  private static final List<Column> RS = List.of(write(ADDRESS_SETUP), write(ADDRESS_HOLD));
  private static final List<Column> IIC =
      List.of(
          write(CYCLE_TIME),
          write(CLOCK_HIGH),
          write(CLOCK_LOW),
          read(START_SETUP),
          write(START_HOLD),
          write(STOP_SETUP),
          write(DATA_SETUP),
          write(DATA_HOLD));

  static List<BusLimit> all() {
    List<BusLimit> all = new ArrayList<>();
    for (Bus bus : List.of(M6800_8, I8080_8)) {
      all.addAll(of(RS0012, bus, OLED, PARALLEL, 20, 0, 850, 1200, 250, 500, 40, 20, 180));
    }
    for (Bus bus : List.of(M6800_4, I8080_4)) {
      all.addAll(of(RS0012, bus, OLED, PARALLEL, 20, 0, 500, 1000, 250, 500, 40, 20, 180));
    }
    for (Bus bus : List.of(M6800_8, M6800_4, I8080_8, I8080_4)) {
      all.addAll(of(WS0010, bus, OLED, PARALLEL, 20, 0, 500, 500, 250, 250, 40, 20, 180));
    }
    for (Bus bus : List.of(M6800_8, M6800_4)) {
      all.addAll(of(RW1067, bus, LOW, PARALLEL, 0, 10, 80, 1200, 40, 480, 20, 10, 320));
      all.addAll(of(RW1067, bus, HIGH, PARALLEL, 0, 10, 80, 1200, 40, 140, 20, 10, 100));
      all.addAll(of(HD44780, bus, LOW, PARALLEL, 60, 20, 1000, 1000, 450, 450, 195, 10, 360));
      all.addAll(of(HD44780, bus, HIGH, PARALLEL, 40, 10, 500, 500, 230, 230, 80, 10, 160));
      all.addAll(of(ST7066U, bus, LOW, PARALLEL, 0, 10, 1200, 1200, 460, 480, 80, 10, 320));
      all.addAll(of(ST7066U, bus, HIGH, PARALLEL, 0, 10, 1200, 1200, 140, 140, 40, 10, 100));
    }
    for (Chip chip : List.of(RS0012, WS0010)) {
      all.addAll(of(chip, SPI, OLED, SERIAL, 300, 100, 100, 150, 150, 100, 100));
      all.addAll(of(chip, SPI, OLED, ANSWER, 80));
    }
    all.addAll(of(RW1067, SPI3, LOW, SERIAL, 1200, 600, 600, 50, 150, 30, 30));
    all.addAll(of(RW1067, SPI3, HIGH, SERIAL, 1000, 500, 500, 30, 110, 30, 30));
    all.addAll(of(RW1067, SPI4, LOW, SERIAL, 1200, 600, 600, 50, 150, 30, 30));
    all.addAll(of(RW1067, SPI4, HIGH, SERIAL, 1200, 600, 600, 50, 150, 30, 30));
    all.addAll(of(RW1067, SPI4, LOW, RS, 80, 30));
    all.addAll(of(RW1067, SPI4, HIGH, RS, 60, 30));
    all.addAll(of(RS0012, I2C, OLED, IIC, 2500, 600, 1300, 600, 600, 600, 100, 900));
    return all;
  }

  /** Only tHD;DAT is. */
  boolean isMaximum() {
    return setup.bus() == I2C && rule == DATA_HOLD;
  }

  @Override
  public String toString() {
    return "%s %s %s V %s%s"
        .formatted(
            setup.chip(), setup.bus().id(), setup.vdd(), rule.id(), ofReads ? " (read)" : "");
  }

  private static List<BusLimit> of(
      Chip chip, Bus bus, double[] supplies, List<Column> columns, int... nanoseconds) {
    List<BusLimit> limits = new ArrayList<>();
    for (double vdd : supplies) {
      Setup setup = Setup.of(chip).withBus(bus).withVdd(vdd);
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        limits.add(new BusLimit(setup, column.rule, column.ofReads, Time.ns(nanoseconds[i])));
      }
    }
    return limits;
  }

  private static Column write(Rule rule) {
    return new Column(rule, false);
  }

  private static Column read(Rule rule) {
    return new Column(rule, true);
  }
}
