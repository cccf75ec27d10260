package dev.comseg.waves.read;

import dev.comseg.waves.io.TextScanner;
import dev.comseg.waves.read.Capture.Channel;
import dev.comseg.waves.read.CsvChannels.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A logic analyser's CSV export: a column for each channel, a row for each sample or change. */
final class CsvSource implements Source {
  private final CaptureFile file;
  private final CsvPreamble preamble;
  private final CsvTiming timing;
  private final CsvChannels channels;

  CsvSource(CaptureFile file, SampleClock given) {
    this.file = file;
    try (TextScanner in = file.text()) {
      preamble = new CsvPreamble(in);
    }
    List<CsvColumn> columns = survey();
    CsvColumn time = findTime(columns);
    channels = new CsvChannels(file, preamble, columns, time);
    timing = new CsvTiming(file, preamble, preamble.clock.or(given, file), time);
  }

  @Override
  public String format() {
    return "CSV";
  }

  @Override
  public List<Channel> channels() {
    return channels.taps.stream().map(Tap::channel).toList();
  }

  @Override
  public List<Capture.Omitted> omitted() {
    return List.copyOf(channels.omitted);
  }

  @Override
  public SampleClock clock() {
    return timing.clock();
  }

  @Override
  public void play(int[] chosen, Changes changes, DoubleConsumer progress) {
    CsvLevels levels =
        new CsvLevels(Arrays.stream(chosen).mapToObj(channels.taps::get).toList(), changes);
    CsvTime time = timing.time();
    long ps = 0;
    try (CsvRows rows = new CsvRows(file, preamble, progress)) {
      for (long count = 0; rows.next(); count++) {
        ps = time.of(rows, count);
        if (!changes.moveTo(ps)) {
          throw rows.refusal(
              "time runs backwards; sort the rows by time, and write the times with one decimal"
                  + " mark and no thousands separator");
        }
        levels.read(rows, ps);
      }
    }
    changes.moveTo(ps + timing.lastRowLasts());
  }

  private List<CsvColumn> survey() {
    List<CsvColumn> columns = new ArrayList<>();
    try (CsvRows rows = new CsvRows(file, preamble, share -> {})) {
      for (int count = 0; count < CsvRows.LOOK_AHEAD && rows.next(); count++) {
        for (int i = columns.size(); i < rows.columns(); i++) {
          columns.add(new CsvColumn(i, preamble));
        }
        columns.forEach(column -> column.observe(rows.row));
      }
      if (preamble.fromDigilent) {
        surveyBuses(rows, columns.stream().filter(column -> !column.isTime()).toList());
      }
    }
    return columns;
  }

  /** Digilent writes every sample, and nothing but a bus's largest number tells its width. */
  private static void surveyBuses(CsvRows rows, List<CsvColumn> columns) {
    while (rows.next()) {
      for (CsvColumn column : columns) {
        if (rows.row.level(column.index) == null) {
          column.observe(rows.row);
        }
      }
    }
  }

  private @Nullable CsvColumn findTime(List<CsvColumn> columns) {
    for (CsvColumn column : columns) {
      if (column.isTime()) {
        return column;
      }
    }
    for (CsvColumn column : columns) {
      if (column.countsSamples()) {
        return column;
      }
    }
    CsvColumn first = columns.get(0);
    int listed = preamble.listedChannels.size();
    if (listed > 0) {
      // One column more than names is the time, in front, or the trigger, behind.
      int extra = preamble.header.isEmpty() ? columns.size() - listed : 0;
      return extra == 2 || (extra == 1 && !first.hasOnlyLevels()) ? first : null;
    }
    if (columns.stream().skip(1).allMatch(CsvColumn::isAnalog) && !first.isDigital()) {
      throw file.refusal(Unreadable.VOLTS);
    }
    if (!first.isDigital() && !first.bus.hasRange() && !preamble.fromDigilent) {
      // Taking a row for a sample would silently give wrong times if this is the time.
      throw file.refusal(
          "cannot tell whether the first column is the time; name it with its unit in a header,"
              + " such as Time [s],RS,E, or delete it");
    }
    return null;
  }
}
