package dev.comseg.bench.check;

import static dev.comseg.bench.check.Gauge.UNSEEN;

import dev.comseg.bench.Rule;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Units;

/**
 * Judges an LCD controller's clock: the frequency that the board is set to, or a recording of OSC1.
 */
public final class ClockTiming {
  /** The clock may be high for 45 to 55% of its period. */
  private static final int DUTY_TOLERANCE_PERCENT = 5;

  private final Findings findings;
  private final Gauge shortest;
  private final Gauge longest;
  private boolean known;
  private boolean high;
  private long rose = UNSEEN;
  private long fell = UNSEEN;

  public ClockTiming(Findings findings) {
    this.findings = findings;
    shortest = gauge(findings, Span.SHORTEST_OSC_PERIOD);
    longest = gauge(findings, Span.LONGEST_OSC_PERIOD);
  }

  static void judgeSetting(Board board, Findings findings) {
    long period = board.oscillator().timeOf(1);
    for (Span span : new Span[] {Span.SHORTEST_OSC_PERIOD, Span.LONGEST_OSC_PERIOD}) {
      if (board.limits().get(span).margin(period) < 0) {
        gauge(findings, span).measure(period);
      }
    }
  }

  /** Takes the present level of a recorded clock. */
  public void sample(boolean level) {
    boolean edge = known && level != high;
    known = true;
    high = level;
    if (edge && level) {
      if (rose != UNSEEN) {
        shortest.since(rose);
        longest.since(rose);
        judgeDuty(fell - rose, findings.now() - rose);
      }
      rose = findings.now();
    } else if (edge) {
      fell = findings.now();
    }
  }

  private void judgeDuty(long highFor, long period) {
    long past = Math.abs(highFor - period / 2) - period / 100 * DUTY_TOLERANCE_PERCENT;
    long doubt = findings.samplePeriod();
    if (past + doubt <= 0) {
      return;
    }
    boolean sure = past >= doubt;
    String share = Units.number(100.0 * (double) highFor / (double) period) + "%";
    findings.report(
        sure
            ? Fault.error(
                Rule.CLOCK_DUTY,
                "",
                "The clock was high for "
                    + share
                    + " of its period; the datasheet allows 45 to 55%",
                "The chip is not specified to work.",
                "Divide a clock of twice the frequency by two.")
            : Fault.note(
                Rule.CLOCK_DUTY,
                "",
                "Samples "
                    + Units.span(doubt)
                    + " apart cannot judge the clock's duty of 45 to 55%",
                "That is neither a pass nor a fault.",
                "Capture at a higher rate to settle it."));
  }

  /** The table has periods, but people think of a clock in hertz. */
  private static Gauge gauge(Findings findings, Span span) {
    AcTable limits = findings.limits();
    Gauge gauge = findings.gauge(span);
    gauge.explainWith(
        period ->
            Advice.onClock(
                limits.get(span),
                period,
                limits.time(Span.SHORTEST_OSC_PERIOD),
                limits.time(Span.LONGEST_OSC_PERIOD)));
    return gauge;
  }
}
