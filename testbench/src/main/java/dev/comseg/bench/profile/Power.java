package dev.comseg.bench.profile;

import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Load;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;

/** How one controller supplies its panel. */
public interface Power {
  /** Whether something is switched on to supply the panel. */
  boolean isOn();

  /** Returns the signals by which {@link #isOn} and {@link #missing} go, for the timed model. */
  default List<Probe> switches() {
    return List.of();
  }

  /** Returns what is wrong with a display that is switched on and has no supply. */
  default Optional<Fault> missing() {
    return Optional.empty();
  }

  /** Returns how strongly a dot shows with a share of its full drive, in a frame of some lines. */
  default double brightness(double drive, int lines) {
    return drive;
  }

  /** Returns how strongly the unlit dots of the scanned lines show, in a frame of so many. */
  default double haze(int lines) {
    return 0;
  }

  /** Builds the circuit that makes the supply. */
  Converter converter();

  /** Builds what that circuit feeds. */
  Load load();

  /** Returns what to do about a supply that sags under its load. */
  String cureForSag();

  /** Returns what is wrong with a voltage that the circuit has reached, if anything. */
  default Optional<Fault> judgePeak(double volts) {
    return Optional.empty();
  }

  /** Returns what is wrong with the voltage at which the circuit has settled, if anything. */
  default Optional<Fault> judgeSettled(double volts) {
    return Optional.empty();
  }
}
