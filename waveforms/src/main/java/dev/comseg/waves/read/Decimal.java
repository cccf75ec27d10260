package dev.comseg.waves.read;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.comseg.waves.io.TextScanner;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.stream.LongStream;

/**
 * A reusable parser of numbers as analysers write them: {@code -0.25}, {@code 0,25}, {@code 4e-08},
 * {@code 4.860 530 ms}. It keeps digits and a power of ten, because a double would lose
 * picoseconds.
 */
final class Decimal {
  static final int NO_UNIT = Integer.MIN_VALUE;
  static final long OUT_OF_RANGE = Long.MIN_VALUE;

  private static final long[] POWERS = LongStream.iterate(1, n -> n * 10).limit(19).toArray();
  private static final long FULL = 100_000_000_000_000_000L;
  private static final int HUGE_EXPONENT = 9999;

  /** Each prefix is a thousand times the one before. */
  private static final String PREFIXES = "fpnum";

  private long digits;
  private int exponent;
  private boolean negative;
  private boolean whole;
  private int unit;
  private int at;

  /** Returns the power of ten that turns a unit such as {@code ms} into picoseconds. */
  static int unitOf(String symbol) {
    Decimal one = new Decimal();
    return one.parse("1" + symbol) ? one.unit : NO_UNIT;
  }

  /** Also takes the micro sign, full-width digits, and typographic minus and spaces. */
  boolean parse(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('\u03BC', 'u')
            .replace('\u2212', '-');
    byte[] ascii = plain.strip().getBytes(US_ASCII);
    return parseAscii(ascii, 0, ascii.length);
  }

  /** Returns false unless all of the bytes are one number, with or without a unit of time. */
  boolean parse(byte[] bytes, int from, int to) {
    return parseAscii(bytes, from, to) || parse(TextScanner.decode(bytes, from, to));
  }

  /** Tells whether it was written with neither a decimal mark nor an exponent. */
  boolean isWhole() {
    return whole;
  }

  /** Tells whether it is exactly this number, with no unit. */
  boolean is(int value) {
    boolean inTable = exponent <= 0 && -exponent < POWERS.length;
    return unit == NO_UNIT
        && (digits == 0 ? value == 0 : inTable && digits() == value * POWERS[-exponent]);
  }

  int unit() {
    return unit;
  }

  long digits() {
    return negative ? -digits : digits;
  }

  int exponent() {
    return exponent;
  }

  /** Returns number × factor × 10^power, rounded; OUT_OF_RANGE past the limit on time. */
  long scaled(long factor, int power) {
    int shift = exponent + power;
    long size = digits * factor;
    if (Math.multiplyHigh(digits, factor) != 0 || size < 0 || Math.abs(shift) >= POWERS.length) {
      return scaledSlowly(factor, shift);
    }
    if (shift < 0) {
      size = (size / POWERS[-shift - 1] + 5) / 10;
    } else if (size <= POWERS[POWERS.length - 1 - shift]) {
      size *= POWERS[shift];
    } else {
      return OUT_OF_RANGE;
    }
    return negative ? -size : size;
  }

  private long scaledSlowly(long factor, int shift) {
    // Beyond these shifts the answer no longer changes: it is 0, or out of range.
    int bounded = Math.max(-40, Math.min(20, shift));
    BigDecimal value = BigDecimal.valueOf(digits(), -bounded).multiply(BigDecimal.valueOf(factor));
    return value.abs().compareTo(BigDecimal.valueOf(CaptureLimits.LATEST_PS)) > 0
        ? OUT_OF_RANGE
        : value.setScale(0, RoundingMode.HALF_UP).longValue();
  }

  private boolean parseAscii(byte[] text, int from, int to) {
    at = from;
    negative = readSign(text, to);
    if (!readDigits(text, to)) {
      return false;
    }
    if (at < to && (text[at] == 'e' || text[at] == 'E') && !readExponent(text, to)) {
      return false;
    }
    unit = NO_UNIT;
    return at == to || readUnit(text, to);
  }

  private boolean readSign(byte[] text, int to) {
    return at < to && (text[at] == '-' || text[at] == '+') && text[at++] == '-';
  }

  private boolean readDigits(byte[] text, int to) {
    long value = 0;
    int power = 0;
    int step = 0;
    boolean any = false;
    int i = at;
    for (; i < to; i++) {
      byte b = text[i];
      if (isDigit(b)) {
        any = true;
        if (value < FULL) {
          value = value * 10 + (b - '0');
          power -= step;
        } else {
          power += 1 - step;
        }
      } else if ((b == '.' || b == ',') && step == 0) {
        step = 1;
      } else if (b != ' ' || !(step == 1 || startsGroup(text, i + 1, to))) {
        break;
      }
    }
    at = i;
    digits = value;
    exponent = power;
    whole = step == 0;
    return any;
  }

  /** Before the decimal mark, a space may only set off three digits: {@code 1 0} is no number. */
  private static boolean startsGroup(byte[] text, int from, int to) {
    int end = from;
    while (end < to && isDigit(text[end])) {
      end++;
    }
    return end == from || end == from + 3;
  }

  private boolean readExponent(byte[] text, int to) {
    at++;
    boolean below = readSign(text, to);
    int first = at;
    int power = 0;
    while (at < to && isDigit(text[at])) {
      power = Math.min(HUGE_EXPONENT, power * 10 + (text[at++] - '0'));
    }
    exponent += below ? -power : power;
    whole = false;
    return at > first;
  }

  private boolean readUnit(byte[] text, int to) {
    while (at < to && text[at] == ' ') {
      at++;
    }
    int length = to - at;
    if (length < 1 || length > 2 || Character.toLowerCase(text[to - 1]) != 's') {
      return false;
    }
    int prefix =
        length == 1 ? PREFIXES.length() : PREFIXES.indexOf(Character.toLowerCase(text[at]));
    unit = 3 * (prefix - 1);
    return prefix >= 0;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
