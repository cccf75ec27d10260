package dev.comseg.bench.profile;

import dev.comseg.bench.analog.RcOscillator;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.List;

/**
 * Where a controller sits on a running board.
 *
 * @param chain its name, and those of the chips that follow it
 */
public record Site(
    BoardSpec spec, Simulation simulation, RcOscillator oscillator, List<String> chain) {
  public String scope() {
    return chain.get(0);
  }

  public boolean isMaster() {
    return scope().equals(Chipset.MASTER);
  }

  /** Finds a signal of the controller. */
  public Probe probe(String path) {
    return simulation.probe(scope() + "." + path);
  }
}
