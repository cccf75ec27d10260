package dev.comseg.bench.analog;

import static dev.comseg.bench.spec.BoardParameter.FLYING_CAPACITOR;
import static dev.comseg.bench.spec.BoardParameter.SWITCH_RESISTANCE;

import dev.comseg.bench.spec.BoardSpec;
import org.apache.commons.math3.util.FastMath;

/**
 * Flying capacitors that are filled side by side from the input, and then stacked on top of it to
 * fill the output. One of them doubles the voltage, and two triple it.
 */
public final class ChargePump implements Network {
  public enum Phase {
    OPEN,
    FILL,
    STACK
  }

  private final double input;
  private final int flying;
  private final double flyingFarads;
  private final double farads;

  /** A capacitor is filled through a switch at each end. */
  private final double fillOhms;

  /** The stack has a switch below each capacitor, and one on top. */
  private final double stackOhms;

  private Phase phase = Phase.OPEN;
  private double flyingVolts;
  private double volts;

  public ChargePump(BoardSpec spec, double input, int flying, double farads) {
    this.input = input;
    this.flying = flying;
    this.farads = farads;
    flyingFarads = spec.get(FLYING_CAPACITOR);
    fillOhms = 2 * spec.get(SWITCH_RESISTANCE);
    stackOhms = (flying + 1) * spec.get(SWITCH_RESISTANCE);
  }

  public void setPhase(Phase phase) {
    this.phase = phase;
  }

  public void startFrom(double outputVolts) {
    volts = outputVolts;
  }

  double flyingVolts() {
    return flyingVolts;
  }

  @Override
  public double volts() {
    return volts;
  }

  @Override
  public double farads() {
    return farads;
  }

  @Override
  public void advance(double seconds, double loadAmps) {
    if (phase == Phase.FILL) {
      flyingVolts += (flyingVolts - input) * FastMath.expm1(-seconds / (fillOhms * flyingFarads));
    }
    double charge = phase == Phase.STACK ? chargeMoved(seconds, loadAmps) : 0;
    flyingVolts -= charge / flyingFarads;
    volts += (charge - loadAmps * seconds) / farads;
  }

  @Override
  public double fastestRise(double loadAmps) {
    return phase == Phase.STACK ? Math.max(0, stackAmps() - loadAmps) / farads : 0;
  }

  /** The output peaks when the stack's current has fallen to the load's. */
  @Override
  public double nextBend(double loadAmps) {
    double surplus = stackAmps() - lastingAmps(loadAmps);
    double atPeak = loadAmps - lastingAmps(loadAmps);
    // Nearer than a hundredth of the time constant, this is the peak.
    return phase == Phase.STACK && surplus > 1.01 * atPeak
        ? stackOhms * seriesFarads() * FastMath.log(surplus / atPeak)
        : Double.POSITIVE_INFINITY;
  }

  /** The stack's current dies away with the time constant of all the capacitors in series. */
  private double chargeMoved(double seconds, double loadAmps) {
    double tau = stackOhms * seriesFarads();
    double lasting = lastingAmps(loadAmps);
    return lasting * seconds - (stackAmps() - lasting) * tau * FastMath.expm1(-seconds / tau);
  }

  /** Returns the stack's share of the load, once the voltages have evened out. */
  private double lastingAmps(double loadAmps) {
    return loadAmps * seriesFarads() / farads;
  }

  private double stackAmps() {
    return (input + flying * flyingVolts - volts) / stackOhms;
  }

  private double seriesFarads() {
    return 1 / (flying / flyingFarads + 1 / farads);
  }
}
