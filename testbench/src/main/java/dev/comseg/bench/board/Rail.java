package dev.comseg.bench.board;

import dev.comseg.bench.Supply;
import dev.comseg.bench.Time;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Converter.Source;
import dev.comseg.bench.analog.Load;
import dev.comseg.bench.analog.Network;
import dev.comseg.bench.analog.Voltage;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.List;

/**
 * One controller's panel supply, running beside the netlist. It is solved from event to event: a
 * switch moves, the load changes, or the voltage may have reached the comparator's threshold.
 */
public final class Rail {

  /** The comparators answer within this time. */
  private static final long SHORTEST_STEP = Time.ns(100);

  /** The load's current is held through a step, so a step may be only so long and so deep. */
  private static final double LONGEST_STEP_SECONDS = 1e-3;

  private static final double DEEPEST_STEP_VOLTS = 0.05;

  private final Timeline timeline;
  private final Converter converter;
  private final Load load;
  private final String scope;
  private final FrameMeter voltmeter = new FrameMeter();
  private final FrameMeter ammeter = new FrameMeter();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Runnable wake = this::wake;

  private Ramp startUp = new Ramp(Source.NONE, 0, 0);
  private long solvedUntil;
  private long wakeAt;
  private double amps;

  public Rail(Timeline timeline, Converter converter, Load load, String scope) {
    this.timeline = timeline;
    this.converter = converter;
    this.load = load;
    this.scope = scope;
    converter.inputs().forEach(input -> input.onChange(this::update));
    load.inputs().forEach(input -> input.onChange(this::update));
    timeline.at(wakeAt, wake);
  }

  /** Calls a listener at each point that is solved. */
  public Subscription listen(Runnable listener) {
    return Subscriptions.toList(listeners, listener);
  }

  /** Solves the circuit up to now, and lets it answer the pins. */
  public void update() {
    long now = timeline.now();
    converter.circuit().advance((double) (now - solvedUntil) * 1e-12, amps);
    solvedUntil = now;
    long nextSwitch = converter.respond(now);
    ammeter.sample(now, amps);
    amps = load.amps(volts());
    ammeter.sample(now, amps);
    followStartUp(now);

    long next = Math.min(nextSwitch, now + Math.max(SHORTEST_STEP, Time.seconds(safeStep())));
    if (wakeAt <= now || next < wakeAt) {
      wakeAt = next;
      timeline.at(next, wake);
    }
    listeners.forEach(Runnable::run);
  }

  /** Returns the voltage at the last point that was solved. */
  public double volts() {
    return converter.circuit().volts();
  }

  /** Returns the load's current at the last point that was solved. */
  public double amps() {
    return amps;
  }

  /** Returns what the source that is on aims at, or 0. */
  public double target() {
    return startUp.source().target();
  }

  public String pin() {
    return load.pin();
  }

  /** Whether it is lower than it should be, now that its start-up is over. */
  public boolean sags() {
    return startUp.isOver() && volts() < (1 - Converter.TOLERANCE) * target();
  }

  public List<Voltage> voltages() {
    return load.voltages(scope, this::volts);
  }

  public Supply reading() {
    update();
    boolean onTarget = Math.abs(voltmeter.mean() - target()) <= Converter.TOLERANCE * target();
    boolean settled = startUp.isOver() && (onTarget || voltmeter.isSteady());
    return new SupplyReading(
        pin(),
        startUp.source().name(),
        settled,
        target(),
        settled ? voltmeter.mean() : volts(),
        voltmeter.swing(),
        ammeter.hasRecentFrame() ? ammeter.mean() : amps,
        startUp.time());
  }

  /** Returns how much of its full drive a lit dot gets, in a frame of some lines. */
  public double drive(int lines) {
    return load.drive(reading().volts(), lines);
  }

  public void endFrame() {
    update();
    voltmeter.endFrame();
    ammeter.endFrame();
    if (voltmeter.isSteady()) {
      startUp.stall();
    }
  }

  private void wake() {
    if (timeline.now() == wakeAt) { // otherwise an earlier event has taken this one's place
      update();
    }
  }

  private void followStartUp(long now) {
    voltmeter.sample(now, volts());
    if (!converter.source().equals(startUp.source())) {
      startUp = new Ramp(converter.source(), now, volts());
      voltmeter.restart();
    }
    if (startUp.endsWith(now, volts())) {
      voltmeter.restart(); // the ramp is no ripple
    }
  }

  /** Returns how long nothing can happen that the comparator or a voltmeter should see. */
  private double safeStep() {
    Network circuit = converter.circuit();
    double fall = amps / circuit.farads();
    double step = Math.min(LONGEST_STEP_SECONDS, circuit.nextBend(amps));
    double above = volts() - target();
    if (fall > 0) {
      step =
          Math.min(
              step, (above >= 0 ? Math.min(above, DEEPEST_STEP_VOLTS) : DEEPEST_STEP_VOLTS) / fall);
    }
    return above < 0 ? Math.min(step, -above / circuit.fastestRise(amps)) : step;
  }
}
