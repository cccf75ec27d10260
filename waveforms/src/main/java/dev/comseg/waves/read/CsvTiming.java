package dev.comseg.waves.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Works out what a CSV file's time column means, and how often the analyser sampled. */
final class CsvTiming {
  private static final long NANOSECOND = 1000;

  private final CaptureFile file;
  private final CsvPreamble preamble;
  private SampleClock clock;
  private CsvTime time;
  private boolean rowsAreSamples = true;

  CsvTiming(
      CaptureFile file, CsvPreamble preamble, SampleClock stated, @Nullable CsvColumn column) {
    this.file = file;
    this.preamble = preamble;
    clock = stated;
    if (column == null) {
      time = CsvTime.byCounting(clock.required(file, "has no time column and no sample rate"));
    } else if (column.countsSamples()) {
      firstTimes(CsvTime.fromTimes(column, 0));
      clock.required(file, "counts samples but states no sample rate");
      time = CsvTime.fromSampleNumbers(column, clock, 1, 0);
    } else {
      int unit = unitOf(column);
      time = column.hasDates() ? CsvTime.fromDates(column) : CsvTime.fromTimes(column, unit);
      rowsAreSamples = preamble.fromSigrok;
      long[] times = firstTimes(time);
      if (column.isSignalTapTime() && times.length > 1 && times[1] - times[0] == NANOSECOND) {
        // Unless it is told the clock, SignalTap writes 1 ns for a sample, which no FPGA reaches.
        clock.required(
            file, "counts SignalTap's samples as 1 ns each, so it states no sample rate");
        time = CsvTime.fromSampleNumbers(column, clock, 1, 0);
      } else if (!clock.isKnown()) {
        clock = SampleClock.estimate(times);
      } else if (preamble.fromSigrok && unit >= 0) {
        undoSigrokRounding(column, (long) Math.pow(10, unit), times[0]);
      }
    }
  }

  SampleClock clock() {
    return clock;
  }

  CsvTime time() {
    return time;
  }

  /** A last sample lasts for its period; a last timestamp is the end itself. */
  long lastRowLasts() {
    return rowsAreSamples ? clock.period() : 0;
  }

  private int unitOf(CsvColumn column) {
    if (column.unit() != Decimal.NO_UNIT || column.hasCellUnits()) {
      return column.unit();
    }
    if (preamble.fromSigrok && preamble.clock.isKnown()) {
      // sigrok takes the first of s, ms, us, ns and ps that resolves a sample.
      int unit = CsvTime.SECONDS;
      while (Math.pow(10, unit) > clock.whole()) {
        unit -= 3;
      }
      return unit;
    }
    return column.hasFractions() ? CsvTime.SECONDS : Decimal.NO_UNIT;
  }

  /**
   * sigrok 0.5 rounds the period down to whole units and adds it before each sample. At 400 kHz it
   * writes 2, 4, 6 us for 0, 2.5, 5 us, which shows in the first row.
   */
  private void undoSigrokRounding(CsvColumn column, long unitPs, long firstPs) {
    long step = clock.whole() / unitPs;
    if (step > 0 && firstPs == step * unitPs) {
      time = CsvTime.fromSampleNumbers(column, clock, step, 1);
    }
  }

  private long[] firstTimes(CsvTime reader) {
    long[] times = new long[CsvRows.LOOK_AHEAD];
    int count = 0;
    try (CsvRows rows = new CsvRows(file, preamble, share -> {})) {
      for (; count < times.length && rows.next(); count++) {
        times[count] = reader.of(rows, count);
      }
    }
    if (count > 2 && Arrays.stream(times, 0, count).allMatch(ps -> ps == times[0])) {
      throw file.refusal(
          "its rows all have the same time; export it with more digits, or with no time column");
    }
    return Arrays.copyOf(times, count);
  }
}
