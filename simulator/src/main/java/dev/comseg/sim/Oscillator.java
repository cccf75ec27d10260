package dev.comseg.sim;

import dev.comseg.sim.kernel.Edges;
import dev.comseg.sim.kernel.Kernel;

/**
 * The free-running clock of a simulation. It starts low and stopped. Each edge lies at the whole
 * picosecond at or before its exact time, so a period such as 833,333⅓ ps never drifts.
 */
public final class Oscillator {
  private final Kernel kernel;
  private final Edges edges;

  Oscillator(Kernel kernel) {
    this.kernel = kernel;
    edges = kernel.edges();
  }

  /** Starts the clock, or changes its frequency. */
  public void runAt(long hertz) {
    runAt(hertz, 1);
  }

  /**
   * Starts the clock at {@code cycles / seconds} Hz, or changes its frequency from the last edge.
   */
  public void runAt(long cycles, long seconds) {
    edges.runAt(cycles, seconds, kernel.now());
  }

  /** Holds the clock at its present level. */
  public void stop() {
    edges.stop();
  }

  /** Whether edges are coming. */
  public boolean isRunning() {
    return edges.isRunning();
  }

  /** Returns the number of rising edges so far. */
  public long cycles() {
    return (edges.done() + 1) / 2;
  }

  /** Returns the time of the next edge, rising or falling; {@link Long#MAX_VALUE} if stopped. */
  public long nextEdge() {
    return edges.next();
  }
}
