package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.I2cFollower;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.spec.Span;

/** Measures the I2C bus. A slave has to follow all traffic, so all of it is judged. */
final class I2cTiming extends Connector.Watcher {
  private final Board board;
  private final Findings findings;
  private final Gauge cycle;
  private final Gauge high;
  private final Gauge low;
  private final Gauge startSetup;
  private final Gauge startHold;
  private final Gauge stopSetup;
  private final Gauge dataSetup;
  private final Gauge dataHold;

  private I2cFollower bus = new I2cFollower();
  private long started = UNSEEN;
  private long rose = UNSEEN;
  private long fell = UNSEEN;
  private long firstDataChange = UNSEEN;
  private long lastDataChange = UNSEEN;

  I2cTiming(Board board, Findings findings) {
    this.board = board;
    this.findings = findings;
    cycle = findings.gauge(Span.CLOCK_CYCLE);
    high = findings.gauge(Span.CLOCK_HIGH);
    low = findings.gauge(Span.CLOCK_LOW);
    startSetup = findings.gauge(Span.START_SETUP);
    startHold = findings.gauge(Span.START_HOLD);
    stopSetup = findings.gauge(Span.STOP_SETUP);
    dataSetup = findings.gauge(Span.DATA_SETUP);
    dataHold = findings.gauge(Span.DATA_HOLD);
    // It is measured only where the set-up time is met, and there the I2C specification waives it.
    dataHold.weigh(Severity.NOTE, Impact.RISKS);
  }

  @Override
  public void restart(int levels) {
    bus = new I2cFollower();
    started = rose = fell = firstDataChange = lastDataChange = UNSEEN;
  }

  @Override
  public void after(int levels, int changed) {
    boolean wasInTransaction = bus.inTransaction();
    I2cFollower.Event event = bus.follow(levels, changed);
    if (!board.isSelectedBy(levels) || !(wasInTransaction || bus.inTransaction())) {
      rose = fell = UNSEEN;
      return;
    }
    long now = findings.now();
    switch (event) {
      case START -> {
        startSetup.since(rose);
        started = now;
        rose = UNSEEN;
      }
      case STOP -> {
        stopSetup.since(rose);
        rose = UNSEEN;
      }
      case CLOCK_FELL -> {
        startHold.since(started);
        high.since(rose);
        fell = now;
        started = firstDataChange = lastDataChange = UNSEEN;
      }
      case DATA_CHANGED -> {
        firstDataChange = firstDataChange == UNSEEN ? now : firstDataChange;
        lastDataChange = now;
      }
      case CLOCK_ROSE -> clockRose(now);
      case NONE -> {}
    }
  }

  private void clockRose(long now) {
    cycle.since(rose);
    low.since(fell);
    rose = now;
    // Masters pause between bytes, which the I2C specification allows; and a bit that is too late
    // for its setup time is one fault, not two.
    boolean insideByte = bus.clocks() > 1 && bus.clocks() < I2cFollower.NINTH;
    boolean fromMaster = bus.inAddress() || !bus.isRead();
    if (dataSetup.since(lastDataChange)
        && insideByte
        && fromMaster
        && firstDataChange != UNSEEN
        && fell != UNSEEN) {
      dataHold.between(fell, firstDataChange);
    }
  }
}
