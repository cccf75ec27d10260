package dev.comseg.waves.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One column of a CSV file: what its label says, and what its first cells are like. */
final class CsvColumn {
  private static final Set<String> TIME_NAMES = Set.of("time", "times", "timestamp", "time stamp");
  private static final Set<String> SAMPLE_NAMES =
      Set.of("sample", "samples", "sample number", "sample in buffer");
  private static final Map<String, String> SPELT_UNITS =
      Map.of(
          "sec", "s",
          "second", "s",
          "seconds", "s",
          "milliseconds", "ms",
          "microseconds", "us",
          "nanoseconds", "ns",
          "picoseconds", "ps");
  private static final Map<String, Integer> RADIXES =
      Map.of("binary", 2, "unsigned", 10, "hex", 16);

  /** A unit in brackets after any name, or a unit after "time". */
  private static final Pattern UNIT =
      Pattern.compile(
          "[\\[(] ?(\\p{L}++) ?[\\])]$|^(?:t|time|timestamp)(?: in | unit: ?| ?/ ?|[ _])(\\p{L}++)$");

  final int index;
  final String label;

  /** What the cells are like when they are read as the numbers of a bus. */
  final CsvBus bus;

  private final String key;
  private int levels;
  private int others;
  private boolean fractions;
  private boolean cellUnits;
  private boolean dates;
  private String thousandsMark = "";

  CsvColumn(int index, CsvPreamble preamble) {
    this.index = index;
    label = index < preamble.header.size() ? preamble.header.get(index) : "";
    String unit = index < preamble.units.size() ? plain(preamble.units.get(index)) : "";
    unit = unit.replaceAll("radix|[^\\p{L}]", "");
    int radix = RADIXES.getOrDefault(unit, preamble.fromDigilent ? 10 : 0);
    bus = new CsvBus(label, radix);
    boolean measures =
        unit.startsWith("v")
            || Decimal.unitOf(SPELT_UNITS.getOrDefault(unit, unit)) != Decimal.NO_UNIT;
    key = plain(label) + (measures ? " (" + (unit.startsWith("v") ? "v" : unit) + ")" : "");
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  void observe(CsvRow row) {
    if (row.isEmpty(index)) {
      return;
    }
    boolean level = row.level(index) != null;
    levels += level ? 1 : 0;
    others += level ? 0 : 1;
    if (bus.mayBeOne() && (!level || bus.hasRange())) {
      bus.observe(row.text(index));
    }
    dates |= !level && others == 1 && IsoTime.looksLikeOne(row.text(index));
    Decimal number = row.number(index);
    if (number != null) {
      fractions |= !number.isWhole() && !level;
      cellUnits |= number.unit() != Decimal.NO_UNIT;
    } else if (!level && !dates && thousandsMark.isEmpty()) {
      thousandsMark = row.thousandsMark(index);
    }
  }

  /** A stray cell does not make a channel analog: it is refused later, with its line. */
  boolean isDigital() {
    return !isAnalog() && levels >= others;
  }

  boolean isAnalog() {
    boolean volts =
        key.equals("v") || key.startsWith("v dc") || key.endsWith("[v]") || key.endsWith("(v)");
    return volts || fractions;
  }

  boolean isBlank() {
    return levels + others == 0;
  }

  /** sigrok can label a column with the kind of its data in place of its name. */
  boolean isUnnamed() {
    return key.isEmpty() || key.equals("logic");
  }

  boolean isTime() {
    boolean named = TIME_NAMES.contains(key) || SPELT_UNITS.containsKey(key) || cellUnits || dates;
    return named || (!isDigital() && key.equals("t")) || (unit() != Decimal.NO_UNIT && mayBeTime());
  }

  boolean countsSamples() {
    return SAMPLE_NAMES.contains(key) && mayBeTime();
  }

  /** Returns the power of ten from the label's unit to picoseconds, or NO_UNIT. */
  int unit() {
    Matcher unit = UNIT.matcher(key);
    if (unit.find()) {
      String word = unit.group(1) != null ? unit.group(1) : unit.group(2);
      return Decimal.unitOf(SPELT_UNITS.getOrDefault(word, word));
    }
    return Decimal.unitOf(SPELT_UNITS.getOrDefault(key, ""));
  }

  boolean hasFractions() {
    return fractions && thousandsMark.isEmpty();
  }

  /** Returns what stands between the thousands of its numbers; empty if no cell has shown that. */
  String thousandsMark() {
    return thousandsMark;
  }

  boolean hasDates() {
    return dates;
  }

  boolean hasOnlyLevels() {
    return others == 0;
  }

  /** Only SignalTap labels its times so. */
  boolean isSignalTapTime() {
    return key.startsWith("time unit:");
  }

  boolean hasCellUnits() {
    return cellUnits;
  }

  /** A channel may be called "Select (S)", but it is not first and holds only levels. */
  private boolean mayBeTime() {
    return index == 0 || others > 0 || key.startsWith("time");
  }
}
