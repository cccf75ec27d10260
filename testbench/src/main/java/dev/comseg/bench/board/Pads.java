package dev.comseg.bench.board;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Span;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * Resolves the lines on which a chip may answer: DB, SDO or SDA. The netlist switches at once; here
 * an answer takes the access time to appear, and lingers a little before the lines float.
 */
public final class Pads extends Connector.Watcher {
  private static final int SDO_IN_DB = 6;

  private final Bus bus;
  private final Timeline timeline;
  private final Connector connector;
  private final long accessTime;
  private final long outputHold;
  private final boolean behindAdapter;
  private final Probe[] values;
  private final Probe[] enables;

  /** The lines that a chip drives, and since when its present answer has been on its way. */
  private int answering;

  private long answeringSince;
  private boolean answerBeganOnRecord;
  private int lingering;
  private int lingeringLevels;
  private long lingersUntil;
  private boolean adapterPullsSda;

  Pads(Bus bus, AcTable limits, Timeline timeline, Connector connector, List<Controller> chips) {
    this.bus = bus;
    this.timeline = timeline;
    this.connector = connector;
    accessTime = limits.time(Span.ACCESS);
    outputHold = limits.outputHold();
    behindAdapter = Adapters.of(bus).isPresent();
    values = new Probe[chips.size()];
    enables = new Probe[chips.size()];
    for (int i = 0; i < chips.size(); i++) {
      values[i] = chips.get(i).bus().answer();
      enables[i] = chips.get(i).bus().answering();
    }
  }

  @Override
  public int heededBefore() {
    return Connector.READING;
  }

  @Override
  public int heededAfter() {
    return Connector.READING;
  }

  @Override
  public void before(int levels, int changing) {
    if (answering != 0) {
      lingeringLevels = answer();
    }
  }

  @Override
  public void after(int levels, int changed) {
    boolean mayAnswer = connector.allowsAnswer(levels);
    int driven = 0;
    for (int chip = 0; mayAnswer && chip < enables.length; chip++) {
      driven |= asLines(enables[chip]);
    }
    boolean nextBit = (changed & ~levels & Lines.SCL) != 0 && bus == Bus.SPI;
    if (driven != 0 && (answering == 0 || nextBit)) {
      answeringSince = timeline.now();
      answerBeganOnRecord = true;
    } else if (driven == 0 && answering != 0 && bus != Bus.I2C) {
      lingering = answering;
      lingersUntil = timeline.now() + outputHold;
    }
    answering = driven;
  }

  @Override
  public void restart(int levels) {
    after(levels, 0);
    answeringSince -= accessTime;
    answerBeganOnRecord = false;
  }

  /** Returns the lines that a chip drives. */
  public int answering() {
    return answering;
  }

  /** Returns how long the chip has had to bring its answer out. */
  public long answeringFor() {
    return timeline.now() - answeringSince;
  }

  /** False for a read strobe that was already there when the recording began. */
  public boolean answerBeganOnRecord() {
    return answerBeganOnRecord;
  }

  /** Returns the levels that the chips drive, whether or not they have arrived. */
  public int answer() {
    int answer = 0;
    for (int chip = 0; chip < values.length; chip++) {
      answer |= asLines(values[chip]) & asLines(enables[chip]);
    }
    return answer;
  }

  /** Returns the lines that two chips pull in opposite directions. */
  public int disputed() {
    return values.length < 2
        ? 0
        : (asLines(values[0]) ^ asLines(values[1])) & asLines(enables[0]) & asLines(enables[1]);
  }

  /** Returns the level of every line. One that floats, or is not yet valid, keeps its last. */
  public int levels() {
    int levels = connector.restingLevels() & ~(adapterPullsSda ? Lines.SDA : 0);
    if (answering != 0 && answeringFor() >= accessTime) {
      return (levels & ~answering) | (answer() & answering);
    }
    int held = stillDriven();
    return (levels & ~held) | (lingeringLevels & held);
  }

  /** Returns the lines at x: on their way to a level, or driven both ways. */
  public int unknown() {
    if (answering == 0 || bus == Bus.I2C) {
      return 0;
    }
    int fought = (answer() ^ connector.levels()) & answering & Lines.DB & ~connector.released();
    return answeringFor() < accessTime ? answering : fought | disputed();
  }

  /** Returns the lines at z. An adapter's pull-ups leave none. */
  public int floating() {
    int undriven = behindAdapter ? 0 : connector.released() | Lines.SDO;
    return (undriven | (Lines.DB & ~Lines.atChip(bus)))
        & ~answering
        & ~stillDriven()
        & ~connector.resting();
  }

  /** Returns when a line next changes by a pad's delay alone, or 0 if none is under way. */
  public long settlesAt() {
    long time = answering != 0 ? answeringSince + accessTime : lingersUntil;
    return time > timeline.now() ? time : 0;
  }

  void adapterPullsSda(boolean low) {
    adapterPullsSda = low;
  }

  private int stillDriven() {
    return timeline.now() < lingersUntil ? lingering : 0;
  }

  private int asLines(Probe pad) {
    int bits = (int) pad.get();
    return switch (bus) {
      case I2C -> bits * Lines.SDA;
      case SPI -> (bits >> SDO_IN_DB & 1) * Lines.SDO;
      default -> bits & Lines.DB & Lines.atChip(bus);
    };
  }
}
