package dev.comseg.bench.analog;

import org.apache.commons.math3.util.FastMath;

/** A source, a resistor and a coil in series, which feed a capacitor and a steady load. */
final class Tank {
  /** The coil's current and the capacitor's voltage. */
  record State(double amps, double volts) {}

  private final double source;
  private final double ohms;
  private final double henries;
  private final double farads;

  /** α = R / 2L. */
  private final double damping;

  /** ω² = 1 / LC − α², which is negative if the circuit is too damped to ring. */
  private final double omegaSquared;

  Tank(double source, double ohms, double henries, double farads) {
    this.source = source;
    this.ohms = ohms;
    this.henries = henries;
    this.farads = farads;
    damping = ohms / (2 * henries);
    omegaSquared = 1 / (henries * farads) - damping * damping;
  }

  /** Returns √LC, the time of one radian of undamped ringing. */
  double radian() {
    return Math.sqrt(henries * farads);
  }

  /** The distance from the resting state dies away as e^(−αt) (A cos ωt + B sin ωt). */
  State after(double seconds, State start, double loadAmps) {
    double amps = start.amps - loadAmps;
    double volts = start.volts - restingVolts(loadAmps);
    double omega = Math.sqrt(Math.abs(omegaSquared));
    double angle = omega * seconds;
    double decay = FastMath.exp(-damping * seconds);
    boolean rings = omegaSquared > 0;
    double even = rings ? FastMath.cos(angle) : FastMath.cosh(angle);
    double odd =
        omega == 0 ? seconds : (rings ? FastMath.sin(angle) : FastMath.sinh(angle)) / omega;
    return new State(
        loadAmps + decay * (even * amps - odd * (damping * amps + volts / henries)),
        restingVolts(loadAmps) + decay * (even * volts + odd * (damping * volts + amps / farads)));
  }

  /** Returns the most current that can yet flow into the capacitor, as the energy limits it. */
  double mostCharging(double amps, double volts, double loadAmps) {
    double spare = amps - loadAmps;
    double deficit = Math.max(0, restingVolts(loadAmps) - volts);
    return Math.sqrt(spare * spare + deficit * deficit * farads / henries);
  }

  private double restingVolts(double loadAmps) {
    return source - ohms * loadAmps;
  }
}
