package dev.comseg.waves.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time between samples: whole picoseconds and a fraction, so that 24 MHz never drifts.
 *
 * @param estimated whether it was worked out from the timestamps
 */
record SampleClock(long whole, double fraction, boolean estimated) {
  static final SampleClock NONE = ofPeriod(0);

  private static final BigDecimal PS_PER_SECOND = BigDecimal.TEN.pow(12);
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)\\s*+(\\d{1,13}(?:[.,]\\d{1,15})?(?:e[+-]?\\d{1,2})?) *+([kmg]?)(hz|s/s|sa/s|sps)?\\s*");

  static SampleClock ofPeriod(long ps) {
    return new SampleClock(ps, 0, false);
  }

  static SampleClock estimate(long[] times) {
    return new SampleClock(PeriodEstimate.of(times), 0, true);
  }

  /** Returns the clock that a session's settings or the user give, for so many samples. */
  static SampleClock ofSession(
      Map<String, String> settings, SampleClock given, long samples, CaptureFile file) {
    SampleClock stated = ofRate(settings.getOrDefault("samplerate", ""));
    SampleClock clock = stated.or(given, file).required(file, "states no sample rate");
    if (samples > clock.lastSample()) {
      throw file.refusal("its end " + CaptureLimits.TOO_LATE);
    }
    return clock;
  }

  /**
   * Reads a rate such as {@code 500 kHz} or {@code 1e+08Hz}; NONE if it is none. Nobody samples in
   * millihertz.
   */
  static SampleClock ofRate(String text) {
    Matcher rate = RATE.matcher(text);
    if (!rate.matches()) {
      return NONE;
    }
    int thousands = " kmg".indexOf(rate.group(2).toLowerCase(Locale.ROOT));
    BigDecimal hertz =
        new BigDecimal(rate.group(1).replace(',', '.')).movePointRight(3 * thousands);
    if (hertz.compareTo(BigDecimal.ONE) < 0 || hertz.compareTo(PS_PER_SECOND) > 0) {
      return NONE;
    }
    BigDecimal period = PS_PER_SECOND.divide(hertz, MathContext.DECIMAL128);
    long whole = period.longValue();
    return new SampleClock(whole, period.subtract(BigDecimal.valueOf(whole)).doubleValue(), false);
  }

  boolean isKnown() {
    return whole > 0;
  }

  long period() {
    return timeOf(1);
  }

  long timeOf(long sample) {
    return sample * whole + Math.round(sample * fraction);
  }

  /** Returns the highest sample number whose time is within the limit. */
  long lastSample() {
    return (long) (CaptureLimits.LATEST_PS / (whole + fraction));
  }

  /** Returns the file's own clock, or the user's if it has none. They must not disagree. */
  SampleClock or(SampleClock given, CaptureFile file) {
    if (isKnown() && given.isKnown() && Math.abs(period() - given.period()) > 1) {
      throw file.refusal("states a sample rate of its own, which differs; leave out --sample-rate");
    }
    return isKnown() ? this : given;
  }

  SampleClock required(CaptureFile file, String what) {
    if (!isKnown()) {
      throw file.refusal(what + "; give it with --sample-rate, such as --sample-rate 1MHz");
    }
    return this;
  }
}
