package dev.comseg.bench.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Time;
import java.util.List;
import java.util.function.LongFunction;

/** What the tests of the checks expect of a run's findings. */
final class Verdicts {
  static final long ONE_NS = Time.ns(1);

  private Verdicts() {}

  /** Returns the finding of a run that has just one. */
  static Finding only(List<Finding> findings, Severity severity, Rule rule) {
    assertThat(findings)
        .extracting(Finding::severity, Finding::rule)
        .as("%s", findings)
        .containsExactly(tuple(severity, rule));
    return findings.get(0);
  }

  /** Runs an experiment at a minimum, which must be clean, and 1 ns short of it. */
  static Finding assertMinimum(Rule rule, long limit, LongFunction<List<Finding>> run) {
    return assertLimit(rule, limit, limit - ONE_NS, run);
  }

  static Finding assertLimit(Rule rule, long limit, long past, LongFunction<List<Finding>> run) {
    return assertLimit(rule, Severity.ERROR, limit, past, run);
  }

  static Finding assertLimit(
      Rule rule, Severity severity, long limit, long past, LongFunction<List<Finding>> run) {
    assertThat(run.apply(limit)).as("at the limit").isEmpty();
    Finding finding = only(run.apply(past), severity, rule);
    assertThat(finding.measured()).hasValue(past);
    assertThat(finding.limit()).hasValue(limit);
    return finding;
  }
}
