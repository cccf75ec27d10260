package dev.comseg.bench.analog;

import static dev.comseg.bench.spec.BoardParameter.BOOST_CAPACITOR;
import static dev.comseg.bench.spec.BoardParameter.COIL;
import static dev.comseg.bench.spec.BoardParameter.COIL_RESISTANCE;
import static dev.comseg.bench.spec.BoardParameter.DIODE_DROP;
import static dev.comseg.bench.spec.BoardParameter.FEEDBACK_BOTTOM;
import static dev.comseg.bench.spec.BoardParameter.FEEDBACK_TOP;
import static dev.comseg.bench.spec.BoardParameter.MOSFET_RESISTANCE;
import static dev.comseg.bench.spec.BoardParameter.SENSE_RESISTOR;
import static dev.comseg.bench.spec.BoardParameter.VBREF;

import dev.comseg.bench.Setup;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * The boost circuit of DC-DC1. The coil fills while the gate is high, and then empties through the
 * diode into the capacitor.
 *
 * <pre>
 * VDD --L1--+--D1--+------+-- V16
 *           |      |      R1
 *    GDR --N1      C3     +-- FB
 *           R3     |      R2
 * GND ------+------+------+
 * </pre>
 */
final class Boost implements Circuit {
  private static final int MOST_EVALUATIONS = 200;

  /** A coil that carries no more than this beyond the load is at rest. */
  private static final double RESTING_AMPS = 1e-3;

  private final BrentSolver solver = new BrentSolver(1e-6, 1e-15, 1e-9);
  private final double vdd;
  private final double henries;
  private final double farads;
  private final double gateOhms;
  private final Tank tank;

  /** The output below which the diode conducts by itself. */
  private final double restingVolts;

  private boolean gate;
  private double coilAmps;
  private double volts;

  /** Starts at rest: VDD is taken to have risen too slowly to make the coil ring. */
  Boost(Setup setup) {
    vdd = setup.vdd();
    henries = COIL.in(setup);
    farads = BOOST_CAPACITOR.in(setup);
    gateOhms = COIL_RESISTANCE.in(setup) + MOSFET_RESISTANCE.in(setup) + SENSE_RESISTOR.in(setup);
    restingVolts = vdd - DIODE_DROP.in(setup);
    tank = new Tank(restingVolts, COIL_RESISTANCE.in(setup), henries, farads);
    volts = restingVolts;
  }

  /** Returns the output at which FB equals VBREF. */
  static double target(Setup setup) {
    return VBREF.in(setup) * (1 + FEEDBACK_TOP.in(setup) / FEEDBACK_BOTTOM.in(setup));
  }

  void setGate(boolean high) {
    gate = high;
  }

  void startFrom(double outputVolts) {
    volts = outputVolts;
    coilAmps = 0;
  }

  double coilAmps() {
    return coilAmps;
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
    if (gate) {
      coilAmps += (coilAmps - vdd / gateOhms) * FastMath.expm1(-seconds * gateOhms / henries);
      volts -= loadAmps * seconds / farads;
      return;
    }
    for (double left = seconds; left > 0; ) {
      left -= diodeBlocks() ? drain(left, loadAmps) : conduct(left, loadAmps);
    }
  }

  @Override
  public double fastestRise(double loadAmps) {
    return gate || diodeBlocks() ? 0 : tank.mostCharging(coilAmps, volts, loadAmps) / farads;
  }

  /** The output peaks as the coil runs empty, and V = L di/dt says about when. */
  @Override
  public double nextBend(double loadAmps) {
    if (gate || coilAmps < loadAmps + RESTING_AMPS) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.min(tank.radian(), henries * coilAmps / Math.max(0, volts - restingVolts));
  }

  private boolean diodeBlocks() {
    return coilAmps == 0 && volts > restingVolts;
  }

  /** The capacitor alone feeds the load. Returns how much of the time that lasts. */
  private double drain(double seconds, double loadAmps) {
    double untilDiodeOpens = (volts - restingVolts) * farads / loadAmps;
    volts = untilDiodeOpens <= seconds ? restingVolts : volts - loadAmps * seconds / farads;
    return Math.min(seconds, untilDiodeOpens);
  }

  /** The coil feeds the capacitor. Returns how much of the time has been solved. */
  private double conduct(double seconds, double loadAmps) {
    // Within a radian of the ringing, the current cannot go through zero and come back.
    double step = Math.min(seconds, tank.radian());
    Tank.State start = new Tank.State(coilAmps, volts);
    Tank.State end = tank.after(step, start, loadAmps);
    if (end.amps() < 0 && coilAmps > 0) {
      step = solver.solve(MOST_EVALUATIONS, t -> tank.after(t, start, loadAmps).amps(), 0, step);
      end = new Tank.State(0, tank.after(step, start, loadAmps).volts());
    }
    coilAmps = Math.max(0, end.amps());
    volts = end.volts();
    return step;
  }
}
