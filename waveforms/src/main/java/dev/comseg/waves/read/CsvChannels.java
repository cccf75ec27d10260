package dev.comseg.waves.read;

import dev.comseg.waves.read.Capture.Channel;
import dev.comseg.waves.read.Capture.Omitted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides which columns of a CSV file are channels, and what they are called. */
final class CsvChannels {
  /** Where a channel's level is: in a cell, or so far from the right in the number of a bus. */
  record Tap(Channel channel, int column, @Nullable CsvBus bus, int place) {}

  private static final Pattern BIT = Pattern.compile("\\[(\\d{1,4})]$");

  final List<Tap> taps = new ArrayList<>();
  final List<Omitted> omitted = new ArrayList<>();

  private final CsvPreamble preamble;
  private final boolean fromSignalTap;

  CsvChannels(
      CaptureFile file, CsvPreamble preamble, List<CsvColumn> all, @Nullable CsvColumn time) {
    this.preamble = preamble;
    fromSignalTap = time != null && time.isSignalTapTime();
    // Under a header, a column with no name is a margin or a row number.
    boolean headed = !preamble.header.isEmpty();
    List<CsvColumn> columns = new ArrayList<>(all);
    columns.removeIf(c -> c.equals(time) || (c.label.isEmpty() && (headed || c.isBlank())));
    dropSigroksTrigger(columns);
    boolean listed = preamble.listedChannels.size() == columns.size() && !columns.isEmpty();
    if (listed
        && time != null
        && time.index > columns.get(0).index
        && columns.stream().anyMatch(CsvColumn::isUnnamed)) {
      throw file.refusal(
          "sigrok puts the time first, so these columns were moved and its comment no longer names"
              + " them; write the names in the header");
    }
    for (int i = 0; i < columns.size(); i++) {
      CsvColumn column = columns.get(i);
      String fallback = listed ? preamble.listedChannels.get(i) : "Channel " + i;
      add(column, column.isUnnamed() ? fallback : column.label, columns);
    }
    if (fromSignalTap) {
      List<String> order = taps.stream().map(CsvChannels::vectorOf).toList();
      taps.sort(
          Comparator.comparingInt((Tap tap) -> order.indexOf(vectorOf(tap)))
              .thenComparingInt(tap -> tap.channel.bit()));
    }
    requirePins(file, columns);
  }

  private void dropSigroksTrigger(List<CsvColumn> columns) {
    int listed = preamble.listedChannels.size();
    if (listed > 0 && columns.size() == listed + 1) {
      CsvColumn last = columns.get(listed);
      if (last.label.isEmpty() || last.label.equalsIgnoreCase("trigger")) {
        columns.remove(listed);
      }
    }
  }

  private void add(CsvColumn column, String name, List<CsvColumn> columns) {
    CsvBus bus = column.bus;
    boolean numbers = bus.hasRange() || !column.hasOnlyLevels() || preamble.rawWords;
    if (column.isBlank()) {
      omitted.add(new Omitted(name, "is empty; export the capture again with that channel"));
    } else if (bus.hasRange() && hasItsBitsToo(bus, columns)) {
      return;
    } else if (numbers && bus.mayBeOne() && !column.isAnalog() && bus.settle()) {
      for (int n = 0; n < bus.width(); n++) {
        Channel bit =
            preamble.rawWords ? Channel.scalar("DIO " + n) : channel(bus.name, bus.lowest + n);
        taps.add(new Tap(bit, column.index, bus, bus.place(n)));
      }
    } else if (bus.hasRange()) {
      omitted.add(
          new Omitted(
              bus.name, "is not plainly binary, decimal or hex; export the bus bit by bit"));
    } else if (column.isDigital()) {
      Matcher bit = BIT.matcher(name);
      Channel channel =
          fromSignalTap && bit.find()
              ? channel(name.substring(0, bit.start()), Integer.parseInt(bit.group(1)))
              : channel(name, -1);
      taps.add(new Tap(channel, column.index, null, 0));
    } else {
      omitted.add(
          new Omitted(
              name,
              column.isAnalog()
                  ? "holds volts; record it as a digital channel"
                  : "does not hold the levels 0 and 1; export its raw samples"));
    }
  }

  private static boolean hasItsBitsToo(CsvBus bus, List<CsvColumn> columns) {
    String bit = bus.name + "[" + bus.lowest + "]";
    return columns.stream().anyMatch(column -> column.label.equals(bit));
  }

  /** SignalTap names a signal as {@code top:u0|lcd:u1|rs}, where each instance follows its type. */
  private Channel channel(String name, int bit) {
    int bar = fromSignalTap ? name.lastIndexOf('|') : -1;
    String scope = name.substring(0, Math.max(0, bar)).replaceAll("[^|:]*+:", "").replace('|', '.');
    return new Channel(scope, name.substring(bar + 1), bit);
  }

  private static String vectorOf(Tap tap) {
    return tap.channel.scope() + "." + tap.channel.name();
  }

  /** Columns of numbers alone, with nothing to say that they are pins, are a decoder's bytes. */
  private void requirePins(CaptureFile file, List<CsvColumn> columns) {
    boolean pins =
        taps.stream()
            .anyMatch(tap -> tap.bus == null || tap.bus.hasRange() || preamble.fromDigilent);
    if (pins) {
      return;
    }
    if (columns.stream().allMatch(CsvColumn::isBlank)) {
      throw file.refusal("no named column holds the levels 0 and 1; export the digital channels");
    }
    boolean volts = columns.stream().anyMatch(CsvColumn::isAnalog);
    throw file.refusal(volts ? Unreadable.VOLTS : Unreadable.DECODED);
  }
}
