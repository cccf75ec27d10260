package dev.comseg.bench.spec;

/**
 * How long a transfer keeps a chip busy.
 *
 * @param nominal in picoseconds, at the nominal oscillator
 * @param cause completes "A write came 2 ms after ..."
 */
public record ExecutionTime(long nominal, String cause) {
  public static final ExecutionTime NONE = new ExecutionTime(0, "");

  /** Returns it in picoseconds, for an oscillator whose period is so many times the nominal one. */
  public long slowedBy(double factor) {
    return Math.round((double) nominal * factor);
  }
}
