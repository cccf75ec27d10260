package dev.comseg.junit;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Setup;

/**
 * A test's parameter for boards that {@link WithBench} cannot describe: another oscillator, a chip
 * that is itself a parameter, or several at once. Not for implementing.
 */
public interface Benches {
  /** Powers on a board, whose screen, findings and waveforms are reported if the test fails. */
  Bench of(Setup setup);
}
