package dev.comseg.sim.machine;

import dev.comseg.netlist.Netlist;
import dev.comseg.sim.Simulation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets this module's other packages follow a simulation more closely than its API allows. */
public final class Taps {
  /** Hears of changes in the order in which they happen, which listeners that set inputs hide. */
  public interface Tap {
    /** Called when a signal that has a listener may have changed, before any listener runs. */
    void settled();

    /** Called when an input has been given the level that it had all along. */
    void preset();
  }

  /** What only {@link Simulation} itself can do. */
  public interface Access {
    Netlist netlistOf(Simulation simulation);

    void attach(Simulation simulation, Tap tap);
  }

  private static volatile @Nullable Access access;

  private Taps() {}

  /** Called by {@link Simulation} when that class is initialised. */
  public static void install(Access ofSimulation) {
    access = ofSimulation;
  }

  public static Access access() {
    return Objects.requireNonNull(access);
  }
}
