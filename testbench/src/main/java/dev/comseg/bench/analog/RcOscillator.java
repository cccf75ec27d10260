package dev.comseg.bench.analog;

import dev.comseg.sim.Oscillator;

/** The analog oscillator. A chip may stop and trim it; two controllers share the first one's. */
public final class RcOscillator {
  private static final long PARTS = 1_000_000;

  private final Oscillator clock;
  private final long fosc;
  private final long nominalHertz;
  private double stretch = 1;

  public RcOscillator(Oscillator clock, long fosc, long nominalHertz) {
    this.clock = clock;
    this.fosc = fosc;
    this.nominalHertz = nominalHertz;
    clock.runAt(fosc);
  }

  /** Stops it, or runs it with a period of so many times its untrimmed one. */
  public void trim(boolean on, double stretch) {
    this.stretch = stretch;
    if (on) {
      clock.runAt(fosc * PARTS, Math.round(stretch * PARTS));
    } else {
      clock.stop();
    }
  }

  public boolean isRunning() {
    return clock.isRunning();
  }

  public double hertz() {
    return (double) fosc / stretch;
  }

  /** Returns how long some clocks take at the present frequency, in picoseconds. */
  public long timeOf(long clocks) {
    return Math.round((double) clocks * 1e12 / hertz());
  }

  /** Returns the present period as a multiple of the datasheet's. */
  public double slowness() {
    return (double) nominalHertz / hertz();
  }
}
