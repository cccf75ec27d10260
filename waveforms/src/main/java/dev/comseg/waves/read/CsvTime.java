package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;

import java.time.DateTimeException;

/** Gives each row its time: from a column of times, from one of sample numbers, or by counting. */
interface CsvTime {
  int SECONDS = Decimal.unitOf("s");

  /** Returns the time of the current row, before which there were {@code count} others. */
  long of(CsvRows rows, long count);

  static CsvTime byCounting(SampleClock clock) {
    long last = clock.lastSample();
    return (rows, count) -> {
      if (count > last) {
        throw rows.refusal("the row " + CaptureLimits.TOO_LATE);
      }
      return clock.timeOf(count);
    };
  }

  /** The column holds {@code step} × (sample number + {@code first}). */
  static CsvTime fromSampleNumbers(CsvColumn column, SampleClock clock, long step, long first) {
    long last = clock.lastSample();
    return (rows, count) -> {
      long value = read(rows, column, 0);
      if (value % step != 0 || Math.abs(value / step) > last) {
        throw rows.refusal(
            quote(rows.row.text(column.index))
                + " is not the time of a sample; write it with no thousands separator");
      }
      return clock.timeOf(value / step - first);
    };
  }

  /** The unit is a power of ten of picoseconds; NO_UNIT if each cell must have its own. */
  static CsvTime fromTimes(CsvColumn column, int unit) {
    return (rows, count) -> read(rows, column, unit);
  }

  /** Time 0 is the first row's date. */
  static CsvTime fromDates(CsvColumn column) {
    IsoTime dates = new IsoTime();
    return (rows, count) -> {
      String cell = rows.row.text(column.index);
      long ps;
      try {
        ps = dates.sinceFirst(cell);
      } catch (DateTimeException e) {
        throw rows.refusal(
            quote(cell)
                + " is not a time; write one such as 2024-02-29T12:00:00.0012+00:00, or delete the row");
      }
      if (ps == Decimal.OUT_OF_RANGE) {
        throw rows.refusal("the time " + quote(cell) + " " + CaptureLimits.TOO_LATE);
      }
      return ps;
    };
  }

  private static long read(CsvRows rows, CsvColumn column, int columnUnit) {
    if (rows.row.isEmpty(column.index)) {
      throw rows.refusal("the row has no time; fill it in, or delete the row");
    }
    Decimal number = rows.row.number(column.index, column.thousandsMark());
    if (number == null) {
      throw rows.refusal(
          quote(rows.row.text(column.index))
              + " is not a time; write one such as 0.0012, with no"
              + " thousands separator, or delete the row");
    }
    int unit = number.unit() == Decimal.NO_UNIT ? columnUnit : number.unit();
    if (unit == Decimal.NO_UNIT && number.digits() != 0) {
      throw rows.refusal(
          "the time "
              + quote(rows.row.text(column.index))
              + " has no unit; state it in the header, such"
              + " as Time [s] or Time [us]");
    }
    long ps = number.digits() == 0 ? 0 : number.scaled(1, unit);
    if (ps == Decimal.OUT_OF_RANGE) {
      throw rows.refusal(
          "the time " + quote(rows.row.text(column.index)) + " " + CaptureLimits.TOO_LATE);
    }
    return ps;
  }
}
