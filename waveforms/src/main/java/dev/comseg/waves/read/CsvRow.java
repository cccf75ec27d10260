package dev.comseg.waves.read;

import dev.comseg.waves.io.TextScanner;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A reusable view of one line as cells, each without its quotes and the space round it.
 *
 * <p>No CSV library does the splitting, because a capture may be gigabytes long and this works on
 * the file's own bytes. FastCSV 4.1 decodes them first: it took three times as long to split 200 MB
 * into records, and 1.2 to 2 times as long with a callback that keeps nothing. It also needs one
 * separator and one encoding for a whole file, while here they are found line by line.
 */
final class CsvRow {
  /** One mark may be a decimal mark; a second, of either kind, shows that it is not. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "-?[1-9]\\d{0,2}([,.'])\\d{3}(?:\\1\\d{3}){0,5}(?:\\1\\d{3}|(?!\\1)[.,]\\d+)");

  private static final Pattern BUS_VALUE =
      Pattern.compile("(?:0x|h)\\p{XDigit}+|\\p{XDigit}+h|\\d\\p{XDigit}+|[xX]{2,}");

  private final byte separator;
  private final int[] starts = new int[CaptureLimits.COLUMNS + 1];
  private final int[] ends = new int[CaptureLimits.COLUMNS + 1];
  private final Decimal number = new Decimal();
  private byte[] bytes = new byte[0];
  private int cells;
  private int filledCells;

  CsvRow(char separator) {
    this.separator = (byte) separator;
  }

  CsvRow split(byte[] line) {
    return split(line, 0, line.length);
  }

  CsvRow split(TextScanner line) {
    return split(line.bytes(), line.start(), line.end());
  }

  /** Counts every cell, up to one past the limit. */
  int cells() {
    return cells;
  }

  /** Counts the cells up to the last that is not empty. */
  int filledCells() {
    return filledCells;
  }

  boolean isEmpty(int cell) {
    return cell >= cells || starts[cell] == ends[cell];
  }

  String text(int cell) {
    return isEmpty(cell)
        ? ""
        : TextScanner.decode(bytes, starts[cell], ends[cell])
            .replace("\"\"", "\"")
            .replace('\u00A0', ' ')
            .strip();
  }

  List<String> texts() {
    return IntStream.range(0, filledCells).mapToObj(this::text).toList();
  }

  /** Returns the cell as a number, valid until the next call; null if it is none. */
  @Nullable Decimal number(int cell) {
    return !isEmpty(cell) && number.parse(bytes, starts[cell], ends[cell]) ? number : null;
  }

  /** Returns the cell as {@link #number} does, passing over a mark between thousands. */
  @Nullable Decimal number(int cell, String thousandsMark) {
    if (thousandsMark.isEmpty()) {
      return number(cell);
    }
    return number.parse(text(cell).replace(thousandsMark, "")) ? number : null;
  }

  /** Returns the cell as a level, which is unknown for an empty one; null if it is none. */
  @Nullable Level level(int cell) {
    if (cell < cells && ends[cell] - starts[cell] == 1) {
      return Level.of(bytes[starts[cell]]);
    }
    // Spreadsheets and data frames rewrite a level as 1.0, 1.00E+00 or TRUE.
    if (number(cell) != null) {
      return number.is(0) ? Level.LOW : number.is(1) ? Level.HIGH : null;
    }
    return switch (text(cell).toLowerCase(Locale.ROOT)) {
      case "" -> Level.UNKNOWN;
      case "false", "low" -> Level.LOW;
      case "true", "high" -> Level.HIGH;
      default -> null;
    };
  }

  /** Tells whether all cells but one are levels or empty. */
  boolean isMostlyLevels() {
    long levels = IntStream.range(0, cells).filter(cell -> level(cell) != null).count();
    return levels >= cells - 1 && (filledCells == 0 || cells > 1);
  }

  /** Tells samples from a title or a header: the first cell is a value, and so are most. */
  boolean looksLikeSamples() {
    int values = 0;
    int words = 0;
    boolean anyLevel = false;
    for (int cell = 0; cell < filledCells; cell++) {
      String text = text(cell);
      // A dash is one of VHDL's levels, but also stands for "no unit" under a header.
      if (text.isEmpty() || text.equals("-")) {
        continue;
      }
      boolean level = level(cell) != null;
      anyLevel |= level;
      if (level
          || number(cell) != null
          || IsoTime.looksLikeOne(text)
          || !thousandsMark(cell).isEmpty()) {
        values++;
      } else if (values == 0) {
        return false;
      } else if (!BUS_VALUE.matcher(text).matches()) {
        words++;
      }
    }
    // A lone number, such as a year, is a title.
    boolean withBuses = words == 0 && filledCells > 1 && !isEmpty(0);
    return values > words && (anyLevel || values > 1 || withBuses);
  }

  /** Returns the mark in a number such as 1,234,567 or 1.234,5; empty if it proves none. */
  String thousandsMark(int cell) {
    Matcher grouped = GROUPED.matcher(text(cell));
    return grouped.matches() ? grouped.group(1) : "";
  }

  /** Tells whether all cells after the first are numbers with fractions, and none is a level. */
  boolean looksLikeVolts() {
    for (int cell = 1; cell < filledCells; cell++) {
      if (level(cell) != null || number(cell) == null || number.isWhole()) {
        return false;
      }
    }
    return filledCells > 1;
  }

  /** Tells a line with no samples that starts with a semicolon, a hash or Markdown's fence. */
  boolean isComment() {
    String first = text(0);
    boolean marked = first.isEmpty() ? separator == ';' : ";#`".indexOf(first.charAt(0)) >= 0;
    return marked && !looksLikeSamples();
  }

  private CsvRow split(byte[] line, int from, int to) {
    bytes = line;
    int count = 0;
    int filled = 0;
    int at = from;
    do {
      int start = at;
      while (at < to && line[at] != separator) {
        at = line[at] == '"' ? afterQuoted(at, to) : at + 1;
      }
      int end = at++;
      while (start < end && isPadding(line[start])) {
        start++;
      }
      while (end > start && isPadding(line[end - 1])) {
        end--;
      }
      starts[count] = start;
      ends[count++] = end;
      filled = start < end ? count : filled;
    } while (at <= to && count < starts.length);
    cells = count;
    filledCells = filled;
    return this;
  }

  /** A quote that is never closed is an ordinary character. */
  private int afterQuoted(int quote, int to) {
    for (int at = quote + 1; at < to; at++) {
      if (bytes[at] == '"') {
        return at + 1;
      }
    }
    return quote + 1;
  }

  private static boolean isPadding(byte b) {
    return b <= '"' && (b == ' ' || b == '"' || b == '\t');
  }
}
