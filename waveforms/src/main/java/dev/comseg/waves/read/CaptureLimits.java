package dev.comseg.waves.read;

/** How much a capture may hold; docs/captures.md states the same figures. */
final class CaptureLimits {
  /** Twice this still fits a long, so a capture that starts before 0 can be shifted. */
  static final long LATEST_PS = 1_000_000_000_000_000_000L;

  static final String TOO_LATE =
      "lies past the limit of 1,000,000 s; check the time unit or the sample rate";

  static final long INFLATED_BYTES = 64L << 30;
  static final String TOO_BIG = "inflates to more than the limit of 64 GiB; export a part of it";

  /** The columns of a CSV file, or the channels of a sigrok session. */
  static final int COLUMNS = 1024;

  static final int LINES_ABOVE_SAMPLES = 1000;
  static final int HEADER_BYTES = 1 << 20;
  static final int VCD_BITS = 250_000;
  static final int VCD_NESTING = 200;
  static final int VCD_HEADER_BYTES = 32 << 20;

  private CaptureLimits() {}
}
