package dev.comseg.bench.drive.cosim;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a driver's inputs. What is null is found.
 *
 * @param reset an input, perhaps with {@code =low} or {@code =high}; or {@code none}
 * @param resetTime picoseconds for which reset is held; 0 for a few clocks
 * @param inputs assignments of the form NAME=VALUE or NAME=VALUE@TIME
 */
public record DriverSettings(
    long hertz,
    @Nullable String clock,
    @Nullable String reset,
    long resetTime,
    List<String> inputs) {

  /** Gives a clock, and leaves the rest to be found. */
  public DriverSettings(long hertz) {
    this(hertz, null, null, 0, List.of());
  }
}
