package dev.comseg.bench.run;

import dev.comseg.sim.Probe;
import dev.comseg.sim.Subscription;
import java.util.List;
import java.util.Map;

/** Hardware beside the board, with a simulation of its own, whose signals join the waveforms. */
public interface Neighbour {
  /** Returns its signals by their paths. */
  Map<String, Probe> signals();

  /** Returns the paths of those that are shown unasked. */
  List<String> shown();

  /** Calls a listener after each change of a signal, once the board has reached that instant. */
  Subscription follow(Probe signal, Runnable listener);
}
