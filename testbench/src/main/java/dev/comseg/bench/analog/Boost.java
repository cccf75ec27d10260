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

import dev.comseg.bench.spec.BoardSpec;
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
public final class Boost implements Network {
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
  public Boost(BoardSpec spec) {
    vdd = spec.vdd();
    henries = spec.get(COIL);
    farads = spec.get(BOOST_CAPACITOR);
    gateOhms = spec.get(COIL_RESISTANCE) + spec.get(MOSFET_RESISTANCE) + spec.get(SENSE_RESISTOR);
    restingVolts = vdd - spec.get(DIODE_DROP);
    tank = new Tank(restingVolts, spec.get(COIL_RESISTANCE), henries, farads);
    volts = restingVolts;
  }

  /** Returns the output at which FB equals VBREF. */
  public static double target(BoardSpec spec) {
    return spec.get(VBREF) * (1 + spec.get(FEEDBACK_TOP) / spec.get(FEEDBACK_BOTTOM));
  }

  public void setGate(boolean high) {
    gate = high;
  }

  public void startFrom(double outputVolts) {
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
