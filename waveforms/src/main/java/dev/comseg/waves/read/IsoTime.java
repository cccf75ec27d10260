package dev.comseg.waves.read;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times such as {@code 2022-06-24T18:51:08.852112100+00:00}, to the picosecond. */
final class IsoTime {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d)(?:[.,](\\d{1,12})\\d*+)? ?(Z|[+-][\\d:]{2,5}|)");
  private static final long PS_PER_SECOND = 1_000_000_000_000L;
  private static final long NOT_YET = Long.MIN_VALUE;

  private String lastSecond = "";
  private long epochSecond;
  private long firstSecond = NOT_YET;
  private long firstPs;

  static boolean looksLikeOne(String text) {
    return FORM.matcher(text).matches();
  }

  /**
   * Returns the picoseconds since the first time that was read; OUT_OF_RANGE past the limit.
   *
   * @throws DateTimeException if the text is no such time
   */
  long sinceFirst(String text) {
    Matcher time = FORM.matcher(text);
    if (!time.matches()) {
      throw new DateTimeException(text);
    }
    String zone = time.group(3);
    // The calendar is slow, and thousands of rows share a second.
    if (!lastSecond.equals(time.group(1) + zone)) {
      epochSecond =
          LocalDateTime.parse(time.group(1).replace(' ', 'T'))
              .toEpochSecond(zone.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(zone));
      lastSecond = time.group(1) + zone;
    }
    String fraction = time.group(2) == null ? "" : time.group(2);
    long ps = Long.parseLong(fraction + "0".repeat(12 - fraction.length()));
    if (firstSecond == NOT_YET) {
      firstSecond = epochSecond;
      firstPs = ps;
    }
    long seconds = epochSecond - firstSecond;
    return Math.abs(seconds) >= CaptureLimits.LATEST_PS / PS_PER_SECOND
        ? Decimal.OUT_OF_RANGE
        : seconds * PS_PER_SECOND + ps - firstPs;
  }
}
