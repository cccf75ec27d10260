package dev.comseg.bench.profile;

import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.stream.LongStream;

/** The oscillators of a sweep, from the slowest to the fastest. */
public record FoscRange(List<Frequency> corners) {
  /** A frequency in hertz, and the setting that gives it, such as "RTN 8", or an empty string. */
  public record Frequency(long hertz, String setting) {}

  /** Returns the ends and the middle. */
  public static FoscRange between(long one, long other) {
    return new FoscRange(
        LongStream.of(one, (one + other) / 2, other)
            .sorted()
            .distinct()
            .mapToObj(hertz -> new Frequency(hertz, ""))
            .toList());
  }

  public long slowest() {
    return corners.get(0).hertz;
  }

  public long fastest() {
    return corners.get(corners.size() - 1).hertz;
  }

  /** Writes one of the frequencies, with its setting if it has one. */
  public String describe(long hertz) {
    return Units.hertz((double) hertz)
        + corners.stream()
            .filter(corner -> corner.hertz == hertz && !corner.setting.isEmpty())
            .findFirst()
            .map(corner -> " (" + corner.setting + ")")
            .orElse("");
  }
}
