package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Time;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;

/** Measures the 6800 and 8080 buses. Strobes for another chip on the same lines are not judged. */
final class ParallelTiming extends Connector.Watcher {
  /** A strobe this long is a pin that firmware has not set up yet, not a bus cycle. */
  private static final long PARKED = Time.ms(1);

  /** The topic of the warning about such a strobe. */
  static final String PARKED_STROBE = "parked";

  private final Board board;
  private final Findings findings;
  private final boolean i8080;
  private final int addressLines;
  private final int dataLines;
  private final Gauge addressSetup;
  private final Gauge addressHold;
  private final Gauge dataSetup;
  private final Gauge dataHold;
  private final Gauge writePulse;
  private final Gauge readPulse;
  private final Gauge writeCycle;
  private final Gauge readCycle;

  private long addressChanged = UNSEEN;
  private long addressSettled = UNSEEN;
  private boolean addressMovedInStrobe;
  private long dataChanged = UNSEEN;
  private long began = UNSEEN;
  private long previousBegan = UNSEEN;
  private boolean previousWasRead;

  /** The end of the last strobe, until the first change that its hold time applies to. */
  private long addressHeldFrom = UNSEEN;

  private long dataHeldFrom = UNSEEN;

  ParallelTiming(Board board, Findings findings) {
    this.board = board;
    this.findings = findings;
    i8080 = Lines.is8080(board.setup().bus());
    addressLines = Lines.atChip(board.setup().bus()) & (Lines.RS | Lines.RW);
    dataLines = Lines.atChip(board.setup().bus()) & Lines.DB;
    addressSetup = findings.gauge(Span.ADDRESS_SETUP);
    addressHold = findings.gauge(Span.ADDRESS_HOLD);
    writeCycle = findings.gauge(Span.WRITE_CYCLE);
    readCycle = findings.gauge(Span.READ_CYCLE);
    writePulse = findings.gauge(Span.WRITE_PULSE);
    readPulse = findings.gauge(Span.READ_PULSE);
    dataSetup = findings.gauge(Span.DATA_SETUP);
    dataHold = findings.gauge(Span.DATA_HOLD);
  }

  @Override
  public int heededAfter() {
    return Connector.NOTHING;
  }

  @Override
  public void restart(int levels) {
    addressChanged = addressSettled = dataChanged = UNSEEN;
    began = previousBegan = addressHeldFrom = dataHeldFrom = UNSEEN;
    addressMovedInStrobe = false;
  }

  @Override
  public void before(int levels, int changing) {
    long now = findings.now();
    boolean active = isStrobing(levels);
    if (active != isStrobing(levels ^ changing)) {
      if (!active) {
        began = now;
        addressSettled = addressChanged;
        addressMovedInStrobe = false;
      } else if (board.isSelectedBy(levels)) {
        strobeEnds(Lines.isReading(levels, i8080), now);
      }
    }
    if ((changing & addressLines) != 0) {
      addressHold.since(addressHeldFrom, now);
      addressHeldFrom = UNSEEN;
      addressChanged = now;
      addressMovedInStrobe = active;
    }
    if ((changing & dataLines) != 0) {
      dataHold.since(dataHeldFrom, now);
      dataHeldFrom = UNSEEN;
      dataChanged = now;
    }
  }

  private void strobeEnds(boolean read, long now) {
    if (began != UNSEEN) {
      (read ? readPulse : writePulse).since(began, now);
      if (previousBegan != UNSEEN) {
        (previousWasRead ? readCycle : writeCycle).between(previousBegan, began);
      }
      judgeAddress(now);
    }
    if (!read) {
      dataSetup.since(dataChanged, now);
    }
    previousBegan = began;
    previousWasRead = read;
    // A backpack powers up in the middle of a read, and ends it by moving all lines at once.
    addressHeldFrom = read && began == UNSEEN ? UNSEEN : now;
    dataHeldFrom = read ? UNSEEN : now;
  }

  /** A change inside the strobe counts, as a negative time, against the nearer edge. */
  private void judgeAddress(long now) {
    if (!addressMovedInStrobe) {
      if (addressSettled != UNSEEN) {
        addressSetup.between(addressSettled, began);
      }
    } else if (addressChanged - began > PARKED) {
      long parkedFor = addressChanged - began;
      findings.report(
          Fault.warning(
              Rule.ADDRESS_SETUP,
              PARKED_STROBE,
              () ->
                  new Explanation(
                      "RS or RW changed " + Units.span(parkedFor) + " into a strobe",
                      "The strobe line seems to have rested at its active level; its end is a real transfer.",
                      "Put the strobe at rest before anything else, with a resistor if need be.")));
    } else if (addressChanged - began <= now - addressChanged) {
      addressSetup.between(addressChanged, began);
    } else {
      addressHold.between(now, addressChanged);
    }
  }

  private boolean isStrobing(int levels) {
    return i8080 ? (~levels & (Lines.WRB | Lines.RDB)) != 0 : (levels & Lines.E) != 0;
  }
}
