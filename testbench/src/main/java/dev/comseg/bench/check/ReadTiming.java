package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Rule;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Pads;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.spec.Span;

/** Watches the chip's answers: they are not taken too early, and nobody drives against them. */
final class ReadTiming extends Connector.Watcher {
  private final Board board;
  private final Pads pads;
  private final Findings findings;
  private boolean fighting;

  ReadTiming(Board board, Findings findings) {
    this.board = board;
    this.findings = findings;
    pads = board.pads();
  }

  void sampled(int lines) {
    if ((lines & pads.answering()) != 0 && board.setup().bus() != Bus.I2C) {
      findings.gauge(Span.ACCESS).measure(pads.answeringFor());
    }
  }

  @Override
  public int heededBefore() {
    return Connector.LATCHING;
  }

  @Override
  public int heededAfter() {
    return Connector.READING;
  }

  @Override
  public void before(int levels, int changing) {
    if (pads.answering() == 0) {
      return;
    }
    // A capture does not show when firmware looked, but it cannot have been later than this.
    if (pads.answerBeganOnRecord()) {
      sampled(pads.answering());
    }
    if (pads.disputed() != 0) {
      findings.report(
          Fault.error(
              Rule.BUS_CONTENTION,
              "two controllers",
              "Both controllers answered one read, with different bits",
              "Their outputs short each other, and the byte means nothing.",
              "Select one controller at a time for reads."));
    }
  }

  @Override
  public void after(int levels, int changed) {
    int fought = pads.answering() & Lines.DB & ~board.connector().released();
    boolean now = fought != 0;
    if (now && !fighting) {
      findings.report(
          Fault.error(
              Rule.BUS_CONTENTION,
              "microprocessor",
              "The microprocessor drove the data lines while the chip answered a read",
              "The two outputs short each other, and the byte means nothing.",
              fought == (pads.answering() & Lines.DB)
                  ? "Make the data pins inputs before the read strobe."
                  : "Make the pins of "
                      + Lines.namesOf(fought)
                      + " inputs too; the chip answers on all its lines."));
    }
    fighting = now;
  }
}
