package dev.comseg.waves.read;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column that holds a whole bus as a number: its width, and how its numbers are written. */
final class CsvBus {
  static final long UNKNOWN = -1;
  static final long BAD = -2;

  private static final int WIDEST = 32;
  private static final Pattern RANGE = Pattern.compile("\\[(\\d{1,4})(?:\\.\\.|:)(\\d{1,4})]$");

  final String name;
  final int lowest;

  private final boolean ascending;
  private final int declaredWidth;
  private final boolean plainNumbers;
  private int radix;
  private long allBits;
  private int shortest = Integer.MAX_VALUE;
  private int longest;
  private boolean binaryDigits = true;
  private boolean hexSigns;
  private boolean anyNumber;
  private boolean anyOther;

  /**
   * Takes a label such as {@code db[7..0]}, or one with no range.
   *
   * @param radix of numbers with no mark such as {@code 0x}; 0 if the file does not say
   */
  CsvBus(String label, int radix) {
    this.radix = radix;
    Matcher range = RANGE.matcher(label);
    boolean ranged = range.find();
    int left = ranged ? Integer.parseInt(range.group(1)) : 0;
    int right = ranged ? Integer.parseInt(range.group(2)) : 0;
    name = ranged ? label.substring(0, range.start()).strip() : label;
    lowest = Math.min(left, right);
    ascending = left < right;
    declaredWidth = ranged ? Math.abs(left - right) + 1 : 0;
    plainNumbers = ranged || radix != 0;
  }

  boolean hasRange() {
    return declaredWidth > 0;
  }

  boolean mayBeOne() {
    return !anyOther && declaredWidth <= WIDEST;
  }

  void observe(String cell) {
    String text = cell.toLowerCase(Locale.ROOT);
    boolean marked = markedValue(text) != BAD;
    long value = marked ? markedValue(text) : parse(text, radix == 0 ? 16 : radix);
    if (!marked && radix == 0 && value != UNKNOWN) {
      shortest = Math.min(shortest, text.length());
      longest = Math.max(longest, text.length());
      binaryDigits &= parse(text, 2) != BAD;
      hexSigns |= parse(text, 10) == BAD || (text.length() > 1 && text.startsWith("0"));
      // Many binary digits are too wide for a hexadecimal number.
      value = binaryDigits ? 0 : value;
    }
    anyOther |= value == BAD || !(marked || plainNumbers || value == UNKNOWN);
    anyNumber |= value >= 0;
    allBits |= Math.max(0, value);
  }

  /** Settles the radix from the cells that were seen. Returns false if they leave it open. */
  boolean settle() {
    if (radix == 0 && longest > 0) {
      boolean padded = shortest == longest;
      if (padded && binaryDigits && longest == declaredWidth) {
        radix = 2;
      } else if (hexSigns || longest == 1) {
        radix = 16;
      } else if (!padded || longest > (declaredWidth + 3) / 4) {
        radix = 10;
      } else {
        return false;
      }
    }
    return anyNumber;
  }

  /** Returns the declared width, or else the first of 4, 8, 16 and 32 that holds every number. */
  int width() {
    int width = 4;
    while (width < WIDEST && allBits >>> width != 0) {
      width *= 2;
    }
    return hasRange() ? declaredWidth : width;
  }

  /** Returns how far from the right end of a number the n-th lowest bit stands. */
  int place(int n) {
    return ascending ? declaredWidth - 1 - n : n;
  }

  /** Returns the number in a cell, UNKNOWN for X, or BAD. */
  long value(String cell) {
    String text = cell.toLowerCase(Locale.ROOT);
    long value = markedValue(text);
    value = value == BAD ? parse(text, radix == 0 ? 10 : radix) : value;
    return value >= 0 && value >>> width() != 0 ? BAD : value;
  }

  private long markedValue(String text) {
    if (text.length() < 2) {
      return BAD;
    }
    if (text.startsWith("0x") || text.startsWith("h")) {
      return parse(text.substring(text.startsWith("h") ? 1 : 2), 16);
    }
    if (text.endsWith("h")) {
      return parse(text.substring(0, text.length() - 1), 16);
    }
    // Under a range, b01 may be plain hexadecimal.
    return text.startsWith("b") && !hasRange() ? parse(text.substring(1), 2) : BAD;
  }

  private static long parse(String digits, int radix) {
    long value = 0;
    boolean unknown = digits.isEmpty();
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      int digit = c == 'x' || c == 'z' ? 0 : Character.digit(c, radix);
      unknown |= c == 'x' || c == 'z';
      value = value * radix + digit;
      if (digit < 0 || value >>> WIDEST != 0) {
        return BAD;
      }
    }
    return unknown ? UNKNOWN : value;
  }
}
