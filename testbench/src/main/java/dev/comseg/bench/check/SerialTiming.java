package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.spec.Span;

/**
 * Measures the serial buses while the chip is selected. The datasheets' figures are lost, so CSB's
 * setup and hold are assumed to count from the rising edges of SCL, where the chip samples.
 */
final class SerialTiming extends Connector.Watcher {
  private final Board board;
  private final Findings findings;
  private final boolean hasRs;
  private final Gauge cycle;
  private final Gauge high;
  private final Gauge low;
  private final Gauge selectSetup;
  private final Gauge selectHold;
  private final Gauge dataSetup;
  private final Gauge dataHold;

  private long selected = UNSEEN;
  private long rose = UNSEEN;
  private long fell = UNSEEN;
  private long dataChanged = UNSEEN;
  private long dataHeldFrom = UNSEEN;
  private long rsChanged = UNSEEN;
  private long rsHeldFrom = UNSEEN;
  private int clocks;

  SerialTiming(Board board, Findings findings) {
    this.board = board;
    this.findings = findings;
    hasRs = board.limits().has(Span.ADDRESS_SETUP);
    cycle = findings.gauge(Span.CLOCK_CYCLE);
    high = findings.gauge(Span.CLOCK_HIGH);
    low = findings.gauge(Span.CLOCK_LOW);
    selectSetup = findings.gauge(Span.SELECT_SETUP);
    selectHold = findings.gauge(Span.SELECT_HOLD);
    dataSetup = findings.gauge(Span.DATA_SETUP);
    dataHold = findings.gauge(Span.DATA_HOLD);
  }

  @Override
  public void restart(int levels) {
    selected = rose = fell = dataChanged = dataHeldFrom = rsChanged = rsHeldFrom = UNSEEN;
    clocks = 0;
  }

  @Override
  public void before(int levels, int changing) {
    long now = findings.now();
    boolean isSelected = board.isSelectedBy(levels);
    if ((changing & levels & Lines.SCL) != 0) {
      high.since(rose);
      fell = now;
    } else if ((changing & Lines.SCL) != 0 && isSelected) {
      clockRises(now);
    }
    if (isSelected != board.isSelectedBy(levels ^ changing)) {
      selectHold.since(rose);
      selected = now;
      rose = UNSEEN;
      clocks = 0;
    }
    if ((changing & Lines.SDI) != 0) {
      dataHold.since(dataHeldFrom);
      dataHeldFrom = UNSEEN;
      dataChanged = now;
    }
    if ((changing & Lines.RS) != 0 && hasRs) {
      findings.gauge(Span.ADDRESS_HOLD).since(rsHeldFrom);
      rsHeldFrom = UNSEEN;
      rsChanged = now;
    }
  }

  private void clockRises(long now) {
    if (rose == UNSEEN) {
      selectSetup.since(selected);
    }
    cycle.since(rose);
    low.since(fell);
    if (board.pads().answering() == 0) { // SDI does not matter while the chip sends
      dataSetup.since(dataChanged);
      dataHeldFrom = now;
    }
    clocks = (clocks + 1) % Byte.SIZE;
    if (hasRs && clocks == 0) {
      findings.gauge(Span.ADDRESS_SETUP).since(rsChanged);
      rsHeldFrom = now;
    }
    rose = now;
  }
}
