package dev.comseg.bench.drive.host;

import dev.comseg.bench.Time;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.spec.Span;

/**
 * Drives the 6800 and 8080 buses at the datasheet's shortest times.
 *
 * <p>Lines normally settle at the start of a cycle and stay until the next. Where the user sets a
 * setup or hold time, they carry the opposite levels outside it, so that there is an edge to
 * measure.
 */
final class ParallelMaster extends StrobingMaster {
  /** Where the datasheet asks for no setup time, this keeps the edges apart in a waveform. */
  private static final long SHORTEST_LEAD = Time.ns(10);

  private final Connector connector;
  private final Timeline timeline;
  private final BusTiming timing;
  private final EdgeList wave;
  private final boolean i8080;
  private final int dataLines;
  private final long usualLead;
  private final long outputHold;

  // A write at the datasheet's times, from the start of its cycle.
  private final long usualBegin;
  private final long usualEnd;
  private final long usualRest;
  private final long usualCycle;

  /** The next strobe may begin earlier in its cycle than the last did, and then waits for this. */
  private long cycleEnds;

  ParallelMaster(Board board, BusTiming timing, EdgeList wave) {
    super(Lines.isFourBit(board.setup().bus()));
    this.timing = timing;
    this.wave = wave;
    connector = board.connector();
    timeline = board.timeline();
    i8080 = Lines.is8080(board.setup().bus());
    dataLines = Lines.atChip(board.setup().bus()) & Lines.DB;
    outputHold = board.limits().outputHold();
    usualLead = Math.max(SHORTEST_LEAD, board.limits().time(Span.ADDRESS_SETUP));
    usualEnd = untilFirstLatch();
    usualBegin = usualEnd - timing.of(Span.WRITE_PULSE);
    usualRest = usualEnd + tail();
    usualCycle = timing.of(Span.WRITE_CYCLE);
  }

  @Override
  void writeStrobe(boolean data, int levels, long within) {
    if (timing.isDatasheets()) {
      usualWrite(data, levels, within == 0 ? usualCycle : Math.min(usualCycle, within));
      return;
    }
    long pulse = timing.of(Span.WRITE_PULSE);
    long setup = timing.of(Span.DATA_SETUP);
    long end = untilFirstLatch();
    long begin = end - pulse;
    long cycle = Math.min(timing.of(Span.WRITE_CYCLE), within == 0 ? Long.MAX_VALUE : within);
    beginCycle(begin, cycle);
    connector.release(0);
    wave.set(0, dataLines, timing.isOverridden(Span.DATA_SETUP) ? ~levels : levels);
    strobe(data, /* read= */ false, begin, end);
    if (timing.isOverridden(Span.DATA_SETUP)) {
      wave.set(end - setup, dataLines, levels);
    }
    if (timing.isOverridden(Span.DATA_HOLD)) {
      wave.set(end + timing.of(Span.DATA_HOLD), dataLines, ~levels);
    }
    wave.play(Math.max(end + tail(), cycle));
  }

  @Override
  int readStrobe(boolean data) {
    long begin = lead();
    long end = begin + timing.of(Span.READ_PULSE);
    beginCycle(begin, timing.of(Span.READ_CYCLE));
    connector.release(Lines.DB);
    strobe(data, /* read= */ true, begin, end);
    wave.sample(Math.min(end, begin + timing.or(Span.ACCESS, end)), Lines.DB);
    return wave.play(Math.max(end + tail(), timing.of(Span.READ_CYCLE))) & dataLines;
  }

  @Override
  public long untilFirstLatch() {
    return Math.max(lead() + timing.of(Span.WRITE_PULSE), timing.of(Span.DATA_SETUP));
  }

  /** The three edges of nearly every write come in a known order, and need no list. */
  private void usualWrite(boolean data, int levels, long cycle) {
    beginCycle(usualBegin, cycle);
    long start = timeline.now();
    int strobe = i8080 ? Lines.WRB : Lines.E;
    connector.release(0);
    connector.drive(
        dataLines | Lines.RS | (i8080 ? 0 : Lines.RW),
        (levels & dataLines) | (data ? Lines.RS : 0));
    timeline.runUntil(start + usualBegin);
    connector.drive(strobe, i8080 ? 0 : strobe);
    timeline.runUntil(start + usualEnd);
    connector.drive(strobe, i8080 ? strobe : 0);
    timeline.runUntil(start + Math.max(usualRest, cycle));
  }

  private void beginCycle(long strobeBegins, long cycle) {
    timeline.runUntil(cycleEnds - strobeBegins);
    cycleEnds = timeline.now() + strobeBegins + cycle;
  }

  private void strobe(boolean data, boolean read, long begin, long end) {
    if (timing.isOverridden(Span.ADDRESS_SETUP)) {
      wave.set(0, Lines.RS, !data);
      wave.set(begin - timing.of(Span.ADDRESS_SETUP), Lines.RS, data);
    } else {
      wave.set(0, Lines.RS, data);
    }
    if (timing.isOverridden(Span.ADDRESS_HOLD)) {
      wave.set(end + timing.of(Span.ADDRESS_HOLD), Lines.RS, !data);
    }
    if (!i8080) {
      wave.set(0, Lines.RW, read);
    }
    int line = i8080 ? (read ? Lines.RDB : Lines.WRB) : Lines.E;
    wave.set(begin, line, !i8080);
    // A pulse of no length would be no strobe at all.
    wave.set(Math.max(end, begin + 1), line, i8080);
  }

  private long lead() {
    return Math.max(usualLead, timing.of(Span.ADDRESS_SETUP));
  }

  private long tail() {
    return Math.max(outputHold, Math.max(timing.of(Span.ADDRESS_HOLD), timing.of(Span.DATA_HOLD)));
  }
}
