package dev.comseg.bench.drive.yosys;

import dev.comseg.waves.io.BadInputException;
import java.time.Duration;
import java.util.Locale;

/** How large a design may be. A display driver has a few hundred cells. */
final class Limits {
  static final int SOURCE_MEGABYTES = 4;
  static final int JSON_MEGABYTES = 32;
  static final int CELLS = 20_000;
  static final int WIDTH = 16_384;
  static final int MEMORY_WORDS = 1 << 18;

  /** The engines walk logic by recursion, so its depth costs stack. */
  static final int DEPTH = 1_000;

  /** What Yosys and GHDL have between them. */
  static final Duration TOOL_TIME = Duration.ofSeconds(60);

  private Limits() {}

  static BadInputException exceeded(String place, String format, int limit) {
    return new BadInputException(
        place,
        String.format(Locale.ROOT, format, limit)
            + ", which is the limit; run the display driver alone");
  }
}
