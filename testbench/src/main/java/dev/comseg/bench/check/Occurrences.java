package dev.comseg.bench.check;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.text.Units;
import java.util.OptionalLong;

/** A finding, as it stood when it was asked for. */
record Occurrences(
    Rule rule,
    Severity severity,
    long count,
    long first,
    OptionalLong measured,
    OptionalLong limit,
    String symbol,
    Explanation explanation,
    String where)
    implements Finding {
  static Occurrences of(Fault fault, Tally tally) {
    OptionalLong none = OptionalLong.empty();
    return new Occurrences(
        fault.rule(),
        fault.severity(),
        tally.count(),
        tally.first(),
        none,
        none,
        "",
        fault.words().get(),
        "");
  }

  Occurrences at(String place) {
    return new Occurrences(
        rule, severity, count, first, measured, limit, symbol, explanation, place);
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
