package dev.comseg.bench.analog;

import dev.comseg.sim.Probe;
import java.util.List;

/** A circuit, and what works its switches. */
public interface Converter {
  long NEVER = Long.MAX_VALUE;

  /** A supply within this share of its target is good. */
  double TOLERANCE = 0.05;

  /** What is switched on, and the voltage that it aims at. */
  record Source(String name, double target) {
    public static final Source NONE = new Source("", 0);

    public boolean isOn() {
      return target > 0;
    }
  }

  Network circuit();

  Source source();

  /** Returns the signals that it obeys. */
  List<Probe> inputs();

  /**
   * Sets the switches and the comparators, with the circuit solved up to now.
   *
   * @return when a clock of its own next moves a switch, or {@link #NEVER}
   */
  long respond(long now);
}
