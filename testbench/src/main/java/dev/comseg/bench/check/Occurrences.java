package dev.comseg.bench.check;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.text.Units;
import java.util.Comparator;
import java.util.OptionalLong;

/**
 * A finding, as it stood when it was asked for.
 *
 * @param last when it last happened
 * @param topic tells it from the other findings of its rule
 */
record Occurrences(
    Rule rule,
    Severity severity,
    String topic,
    Impact impact,
    long count,
    long first,
    long last,
    OptionalLong measured,
    OptionalLong limit,
    String symbol,
    Explanation explanation,
    String where)
    implements Finding {
  /** The topic of a limit that a capture's samples are too far apart to judge. */
  static final String UNJUDGED = "unjudged";

  /** The worst first, and among equals the earliest. */
  static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity).thenComparingLong(Finding::first);

  static Occurrences of(Fault fault, Tally tally) {
    return of(fault, tally, OptionalLong.empty(), OptionalLong.empty(), "");
  }

  static Occurrences of(
      Fault fault, Tally tally, OptionalLong measured, OptionalLong limit, String symbol) {
    return new Occurrences(
        fault.rule(),
        fault.severity(),
        fault.topic(),
        fault.impact(),
        tally.count(),
        tally.first(),
        tally.last(),
        measured,
        limit,
        symbol,
        fault.words().get(),
        "");
  }

  Occurrences at(String place) {
    return new Occurrences(
        rule,
        severity,
        topic,
        impact,
        count,
        first,
        last,
        measured,
        limit,
        symbol,
        explanation,
        place);
  }

  Occurrences reworded(Explanation words, Severity newSeverity, Impact newImpact) {
    return new Occurrences(
        rule,
        newSeverity,
        topic,
        newImpact,
        count,
        first,
        last,
        measured,
        limit,
        symbol,
        words,
        where);
  }

  boolean isUnjudged() {
    return topic.equals(UNJUDGED);
  }

  @Override
  public String message() {
    return explanation.message();
  }

  @Override
  public String consequence() {
    return explanation.consequence();
  }

  @Override
  public String cure() {
    return explanation.cure();
  }

  @Override
  public String toString() {
    String when = count == 1 ? "at " : count + " times, first at ";
    return severity.id()
        + "  "
        + rule.id()
        + "  "
        + when
        + Units.instant(first)
        + "\n  "
        + message()
        + "."
        + "\n  "
        + (consequence() + " " + cure()).strip()
        + (where.isEmpty() ? "" : "\n  In " + where + ".");
  }
}
