package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.spec.Span;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures the four lines from a controller to its extension drivers, on the board or in a capture.
 */
public final class ExtensionTiming {
  /** Two of the longer lines, and the first turn of M. */
  private static final int CLOCKS_SAMPLED = 450;

  /** One of the four lines. */
  private static final class Line {
    boolean known;
    boolean high;
    long changed = UNSEEN;
    long fell = UNSEEN;

    boolean moves(boolean level) {
      boolean edge = known && level != high;
      known = true;
      high = level;
      return edge;
    }
  }

  private final Findings findings;
  private final Line cl1 = new Line();
  private final Line cl2 = new Line();
  private final Line d = new Line();
  private final Line m = new Line();

  public ExtensionTiming(Findings findings) {
    this.findings = findings;
  }

  /**
   * The board's oscillator is steady, so the first lines after power-on stand for all. Listening to
   * CL2 throughout would cost a call on every clock edge.
   */
  static void sampleFirstLines(Board board, Findings findings) {
    long until = board.oscillator().timeOf(CLOCKS_SAMPLED);
    ExtensionTiming timing = new ExtensionTiming(findings);
    List<Probe> pins =
        Stream.of("cl1", "cl2", "d", "m")
            .map(pin -> board.simulation().probe(Chipset.MASTER + "." + pin))
            .toList();
    board.timeline().at(0, () -> timing.sampleEachEdge(board, pins, until));
  }

  /** Takes the present levels. */
  public void sample(boolean cl1Level, boolean cl2Level, boolean dLevel, boolean mLevel) {
    if (cl2.moves(cl2Level) && clockMoved(cl2, cl1)) {
      findings.gauge(Span.EXTENSION_DATA_SETUP).since(d.changed);
    }
    if (cl1.moves(cl1Level)) {
      clockMoved(cl1, cl2);
    }
    if (d.moves(dLevel)) {
      findings.gauge(Span.EXTENSION_DATA_HOLD).since(cl2.fell);
      d.changed = findings.now();
    }
    if (m.moves(mLevel)) {
      if (findings.limits().has(Span.POLARITY_DELAY)) {
        findings.gauge(Span.POLARITY_DELAY).since(cl1.fell);
      } else if (!mLevel) {
        findings.gauge(Span.POLARITY_FALL_DELAY).since(cl1.fell);
      }
    }
  }

  private void sampleEachEdge(Board board, List<Probe> pins, long until) {
    sample(pins.get(0).isHigh(), pins.get(1).isHigh(), pins.get(2).isHigh(), pins.get(3).isHigh());
    long next = board.simulation().oscillator().nextEdge();
    if (next <= until) {
      board.timeline().at(next, () -> sampleEachEdge(board, pins, until));
    }
  }

  /** Returns whether the clock fell. */
  private boolean clockMoved(Line clock, Line other) {
    findings
        .gauge(clock.high ? Span.EXTENSION_CLOCK_LOW : Span.EXTENSION_CLOCK_HIGH)
        .since(clock.changed);
    clock.changed = findings.now();
    if (!clock.high) {
      findings.gauge(Span.EXTENSION_CLOCK_SETUP).since(other.fell);
      clock.fell = findings.now();
    }
    return !clock.high;
  }
}
