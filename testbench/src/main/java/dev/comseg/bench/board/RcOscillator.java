package dev.comseg.bench.board;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.sim.Oscillator;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;

/** The analog oscillator. An RS0012 stops and trims it; two controllers share the first one's. */
public final class RcOscillator {
  private static final int NOMINAL_RTN = 8;
  private static final long PARTS = 1_000_000;

  private final Setup setup;
  private final Oscillator clock;
  private double stretch = 1;

  RcOscillator(Setup setup, Simulation simulation) {
    this.setup = setup;
    clock = simulation.oscillator();
    clock.runAt(setup.fosc());
    if (setup.chip() == Chip.RS0012 && !setup.externalClock()) {
      Probe on = simulation.probe("master.osc_on");
      Probe rtn = simulation.probe("master.rtn");
      Runnable follow = () -> follow(on.isHigh(), (int) rtn.get());
      on.onChange(follow);
      rtn.onChange(follow);
    }
  }

  /** Returns the RS0012's period at a value of RTN, as a multiple of the one at RTN = 8. */
  public static double stretchAt(Setup setup, int rtn) {
    return 1 + BoardParameter.RTN_STEP.in(setup) * (rtn - NOMINAL_RTN);
  }

  public boolean isRunning() {
    return clock.isRunning();
  }

  public double hertz() {
    return (double) setup.fosc() / stretch;
  }

  /** Returns how long some clocks take at the present frequency, in picoseconds. */
  public long timeOf(long clocks) {
    return Math.round((double) clocks * 1e12 / hertz());
  }

  /** Returns the present period as a multiple of the datasheet's. */
  public double slowness() {
    return (double) setup.chip().nominalHertz() / hertz();
  }

  private void follow(boolean on, int rtn) {
    stretch = stretchAt(setup, rtn);
    if (on) {
      clock.runAt(setup.fosc() * PARTS, Math.round(stretch * PARTS));
    } else {
      clock.stop();
    }
  }
}
