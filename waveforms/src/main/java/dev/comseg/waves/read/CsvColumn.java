package dev.comseg.waves.read;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One column of a CSV file: what its label says, and what its first cells are like. */
final class CsvColumn {
  private static final Set<String> TIME_NAMES = Set.of("time", "times", "timestamp", "time stamp");
  private static final Set<String> SAMPLE_NAMES = Set.of("sample", "samples", "sample number");
  private static final Map<String, String> SPELT_UNITS =
      Map.of(
          "sec", "s",
          "seconds", "s",
          "milliseconds", "ms",
          "microseconds", "us",
          "nanoseconds", "ns",
          "picoseconds", "ps");

  /** A unit in brackets after any name, or a unit after "time". */
  private static final Pattern UNIT =
      Pattern.compile(
          "[\\[(] ?(\\p{L}++) ?[\\])]$|^(?:t|time|timestamp)(?: in | ?/ ?|[ _])(\\p{L}++)$");

  final int index;
  final String label;

  private final String key;
  private int levels;
  private int others;
  private boolean fractions;
  private boolean cellUnits;

  CsvColumn(int index, String label) {
    this.index = index;
    this.label = label;
    key = label.toLowerCase(Locale.ROOT);
  }

  void observe(CsvRow row) {
    if (row.isEmpty(index)) {
      return;
    }
    boolean level = row.level(index) != null;
    levels += level ? 1 : 0;
    others += level ? 0 : 1;
    Decimal number = row.number(index);
    if (number != null) {
      fractions |= !number.isWhole() && !level;
      cellUnits |= number.unit() != Decimal.NO_UNIT;
    }
  }

  /** A stray cell does not make a channel analog: it is refused later, with its line. */
  boolean isDigital() {
    boolean volts =
        key.equals("v") || key.startsWith("v dc") || key.endsWith("[v]") || key.endsWith("(v)");
    return !volts && !fractions && levels >= others;
  }

  boolean isBlank() {
    return levels + others == 0;
  }

  /** sigrok can label a column with the kind of its data in place of its name. */
  boolean isUnnamed() {
    return key.isEmpty() || key.equals("logic");
  }

  boolean isTime() {
    boolean named = TIME_NAMES.contains(key) || SPELT_UNITS.containsKey(key) || cellUnits;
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
    return fractions;
  }

  boolean hasCellUnits() {
    return cellUnits;
  }

  /** A channel may be called "Select (S)", but it is not first and holds only levels. */
  private boolean mayBeTime() {
    return index == 0 || others > 0 || key.startsWith("time");
  }
}
