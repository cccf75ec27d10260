package dev.comseg.bench.text;

import static dev.comseg.waves.io.BadInputException.quote;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads quantities as people type them: any letter case, a space before the unit, a decimal comma.
 * What cannot be read, or could mean two things, throws {@link IllegalArgumentException}.
 */
public final class Quantities {
  /** The longest run. It is also far from where picoseconds overflow. */
  public static final long LONGEST_TIME = 10_000_000_000_000_000L;

  private static final Pattern QUANTITY =
      Pattern.compile(
          "([0-9]{1,24}(?:[.,][0-9]{0,24})?|[.,][0-9]{1,24})(e[-+]?[0-9]{1,2})?\\s*(\\D*)");
  private static final Pattern THOUSANDS_OR_FRACTION = Pattern.compile("[1-9][0-9]{0,2},[0-9]{3}");
  private static final Map<String, Integer> TIME =
      Map.of("ps", 0, "ns", 3, "us", 6, "µs", 6, "μs", 6, "ms", 9, "s", 12);
  private static final Map<String, Integer> FREQUENCY =
      Map.of("", 0, "hz", 0, "k", 3, "khz", 3, "m", 6, "mhz", 6, "ghz", 9);
  private static final Map<String, Integer> VOLTAGE = Map.of("", 0, "v", 0, "mv", -3);

  private Quantities() {}

  public static long picoseconds(String text) {
    if (text.strip().equals("0")) {
      return 0;
    }
    BigDecimal time =
        read(text, TIME, "a time; write a number and ps, ns, us, ms or s, as in 2.5ms");
    if (time.compareTo(BigDecimal.valueOf(LONGEST_TIME)) > 0) {
      throw new IllegalArgumentException(
          quote(text) + " is past the limit of 10000 s of simulated time; give a shorter time");
    }
    return time.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  public static double hertz(String text) {
    return read(text, FREQUENCY, "a frequency; write one such as 270kHz").doubleValue();
  }

  public static double volts(String text) {
    return read(text, VOLTAGE, "a voltage; write one such as 3.3V").doubleValue();
  }

  /** Reads a number with an SI prefix and any unit, as in 22uF, 510k or 0.04. */
  public static double withPrefix(String text) {
    Matcher parts =
        Pattern.compile("(.*[0-9])\\s*([pnuµμmkM]?)(?i:[FHVAs]|ohms?|Ω)?").matcher(text.strip());
    String expected = "a value; write one such as 0.04, 22u or 510k";
    if (!parts.matches()) {
      throw new IllegalArgumentException(quote(text) + " is not " + expected);
    }
    int exponent =
        switch (parts.group(2)) {
          case "p" -> -12;
          case "n" -> -9;
          case "m" -> -3;
          case "" -> 0;
          case "k" -> 3;
          case "M" -> 6;
          default -> -6;
        };
    return read(parts.group(1), Map.of("", exponent), expected).doubleValue();
  }

  /** Reads a byte in hexadecimal, as 3C, 0x3C or 3Ch. */
  public static int hexByte(String text) {
    String digits = text.toLowerCase(Locale.ROOT);
    digits = digits.startsWith("0x") ? digits.substring(2) : digits;
    digits = digits.endsWith("h") ? digits.substring(0, digits.length() - 1) : digits;
    int value = digits.isEmpty() || digits.length() > 2 ? -1 : 0;
    for (int i = 0; i < digits.length() && value >= 0; i++) {
      int digit = "0123456789abcdef".indexOf(digits.charAt(i));
      value = digit < 0 ? -1 : 16 * value + digit;
    }
    if (value < 0) {
      throw new IllegalArgumentException(
          quote(text) + " is not a byte; write hexadecimal from 00 to FF, as in 0C or 0x0C");
    }
    return value;
  }

  private static BigDecimal read(String text, Map<String, Integer> units, String expected) {
    Matcher parts = QUANTITY.matcher(text.strip().toLowerCase(Locale.ROOT));
    Integer exponent = parts.matches() ? units.get(parts.group(3)) : null;
    if (exponent == null) {
      throw new IllegalArgumentException(quote(text) + " is not " + expected);
    }
    String number = parts.group(1);
    if (THOUSANDS_OR_FRACTION.matcher(number).matches()) {
      throw new IllegalArgumentException(
          "the comma in "
              + quote(text)
              + " could mark thousands or a fraction; write "
              + number.replace(",", "")
              + " or "
              + number.replace(',', '.'));
    }
    String power = parts.group(2) == null ? "" : parts.group(2);
    return new BigDecimal(number.replace(',', '.') + power).scaleByPowerOfTen(exponent);
  }
}
