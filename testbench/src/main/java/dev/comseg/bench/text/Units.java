package dev.comseg.bench.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Writes quantities the way a datasheet does, whatever the locale. */
public final class Units {
  private static final String[] TIME_UNITS = {"ps", "ns", "us", "ms", "s"};

  private Units() {}

  /** Writes a length of time to four digits, such as 125 ns or 2.157 ms. */
  public static String span(long picoseconds) {
    return span(picoseconds, 4);
  }

  /** Writes a time with as many digits as tell it from the limit that it is set against. */
  public static String spanBeside(long picoseconds, long limit) {
    int digits = 4;
    while (picoseconds != limit && span(picoseconds, digits).equals(span(limit, digits))) {
      digits++;
    }
    return span(picoseconds, digits);
  }

  /** Writes a point in time, in milliseconds to the microsecond. */
  public static String instant(long picoseconds) {
    return milliseconds(picoseconds, 3);
  }

  public static String milliseconds(long picoseconds, int decimals) {
    return BigDecimal.valueOf(picoseconds, 9).setScale(decimals, RoundingMode.DOWN).toPlainString()
        + " ms";
  }

  public static String hertz(double hertz) {
    return hertz >= 1e6
        ? number(hertz / 1e6) + " MHz"
        : hertz >= 1e3 ? number(hertz / 1e3) + " kHz" : number(hertz) + " Hz";
  }

  public static String volts(double volts) {
    return decimals(volts, 2) + " V";
  }

  public static String amps(double amps) {
    return amps >= 1e-3 ? decimals(amps * 1e3, 2) + " mA" : decimals(amps * 1e6, 0) + " uA";
  }

  /** Writes a component's value, such as 22 uF or 510 kohm. Without a unit it is a plain number. */
  public static String prefixed(double value, String unit) {
    if (unit.isEmpty() || value == 0 || (value >= 0.01 && value < 1e3)) {
      return (number(value) + " " + unit).strip();
    }
    List<String> prefixes = List.of("p", "n", "u", "m", "", "k", "M");
    BigDecimal exact = BigDecimal.valueOf(value);
    int thousands = Math.floorDiv(exact.precision() - exact.scale() - 1, 3);
    return plain(exact.scaleByPowerOfTen(-3 * thousands), 4)
        + " "
        + prefixes.get(prefixes.indexOf("") + thousands)
        + unit;
  }

  /** Writes a number to four digits, without trailing zeros. */
  public static String number(double value) {
    return plain(BigDecimal.valueOf(value), 4);
  }

  public static String decimals(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public static String hex(int value) {
    return (value < 0x10 ? "0" : "") + Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }

  /** Writes "1 bit" or "6 bits". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String span(long picoseconds, int digits) {
    if (picoseconds == 0) {
      return "0 ns";
    }
    int unit = Math.min((Long.toString(Math.abs(picoseconds)).length() - 1) / 3, 4);
    return plain(BigDecimal.valueOf(picoseconds, 3 * unit), digits) + " " + TIME_UNITS[unit];
  }

  private static String plain(BigDecimal value, int digits) {
    return value.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
