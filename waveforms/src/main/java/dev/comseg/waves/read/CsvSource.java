package dev.comseg.waves.read;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.waves.io.TextScanner;
import dev.comseg.waves.read.Capture.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A logic analyser's CSV export: a column for each channel, a row for each sample or change. */
final class CsvSource implements Source {
  /** How many rows decide what the columns hold and what the sample period is. */
  static final int LOOK_AHEAD = 4096;

  private final CaptureFile file;
  private final CsvPreamble preamble;
  private final CsvTiming timing;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> channelColumns = new ArrayList<>();

  CsvSource(CaptureFile file, SampleClock given) {
    this.file = file;
    try (TextScanner in = file.text()) {
      preamble = new CsvPreamble(in);
    }
    List<CsvColumn> columns = survey();
    CsvColumn time = findTime(columns);
    timing = new CsvTiming(file, preamble, preamble.clock.or(given, file), time);
    // Under a header, a column with no name is a margin or a row number.
    boolean headed = !preamble.header.isEmpty();
    columns.removeIf(c -> c.equals(time) || (c.label.isEmpty() && (headed || c.isBlank())));
    if (time != null && time.index > firstIndex(columns) && takesNamesFromComment(columns)) {
      throw file.refusal(
          "sigrok puts the time first, so these columns were moved and its comment no longer names"
              + " them; write the names in the header");
    }
    nameChannels(columns);
    if (channels.isEmpty()) {
      throw file.refusal("no named column holds the levels 0 and 1; export the digital channels");
    }
  }

  @Override
  public String format() {
    return "CSV";
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  @Override
  public SampleClock clock() {
    return timing.clock();
  }

  @Override
  public void play(int[] chosen, Timeline timeline, DoubleConsumer progress) {
    int[] columns = Arrays.stream(chosen).map(channelColumns::get).toArray();
    CsvTime time = timing.time();
    long ps = 0;
    try (CsvRows rows = new CsvRows(file, preamble, progress)) {
      for (long count = 0; rows.next(); count++) {
        ps = time.of(rows, count);
        if (!timeline.moveTo(ps)) {
          throw rows.refusal(
              "time runs backwards; sort the rows by time, and write the times with one decimal"
                  + " mark and no thousands separator");
        }
        setLevels(rows, chosen, columns, timeline);
      }
    }
    timeline.moveTo(ps + timing.lastRowLasts());
  }

  private void setLevels(CsvRows rows, int[] chosen, int[] columns, Timeline timeline) {
    long high = 0;
    long unknown = 0;
    for (int i = 0; i < columns.length; i++) {
      Level level = rows.row.level(columns[i]);
      if (level == null) {
        throw rows.refusal(
            "the channel "
                + quote(channels.get(chosen[i]).name())
                + " reads "
                + quote(rows.row.text(columns[i]))
                + "; a level is 0, 1 or X");
      }
      high |= (level == Level.HIGH ? 1L : 0) << i;
      unknown |= (level == Level.UNKNOWN ? 1L : 0) << i;
    }
    timeline.set(-1L, high, unknown);
  }

  private List<CsvColumn> survey() {
    List<CsvColumn> columns = new ArrayList<>();
    try (CsvRows rows = new CsvRows(file, preamble, share -> {})) {
      for (int count = 0; count < LOOK_AHEAD && rows.next(); count++) {
        for (int i = columns.size(); i < rows.columns(); i++) {
          columns.add(new CsvColumn(i, preamble.header.isEmpty() ? "" : preamble.header.get(i)));
        }
        columns.forEach(column -> column.observe(rows.row));
      }
    }
    return columns;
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
      return preamble.header.isEmpty() && columns.size() == listed + 1 ? first : null;
    }
    if (!first.isDigital()) {
      // Taking a row for a sample would silently give wrong times if this is the time.
      throw file.refusal(
          "cannot tell whether the first column is the time; name it with its unit in a header,"
              + " such as Time [s],RS,E, or delete it");
    }
    return null;
  }

  private static int firstIndex(List<CsvColumn> columns) {
    return columns.isEmpty() ? 0 : columns.get(0).index;
  }

  private boolean takesNamesFromComment(List<CsvColumn> columns) {
    return preamble.listedChannels.size() == columns.size()
        && columns.stream().anyMatch(CsvColumn::isUnnamed);
  }

  private void nameChannels(List<CsvColumn> columns) {
    boolean listed = preamble.listedChannels.size() == columns.size();
    for (int i = 0; i < columns.size(); i++) {
      CsvColumn column = columns.get(i);
      String fallback = listed ? preamble.listedChannels.get(i) : "Channel " + i;
      if (column.isDigital()) {
        channels.add(Channel.scalar(column.isUnnamed() ? fallback : column.label));
        channelColumns.add(column.index);
      }
    }
  }
}
