package dev.comseg.bench.out.html;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.check.Checks;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.spec.Limit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Picks the moments that findings will point to: a rule's first breach, and each worse one. */
final class Triggers {
  private static final int MOST = 200;

  private final Checks checks;
  private final Runnable keep;
  private final Set<List<Object>> announced = new HashSet<>();
  private final Map<Limit, Long> worst = new HashMap<>();
  private int count;

  private Triggers(Checks checks, Runnable keep) {
    this.checks = checks;
    this.keep = keep;
  }

  /** Runs an action at each such moment, up to a limit. */
  static void watch(Checks checks, Runnable keep) {
    checks.listen(new Triggers(checks, keep)::consider);
  }

  private void consider(Rule rule, Severity severity) {
    if (count == MOST) {
      return;
    }
    boolean isNew = announced.add(List.of(rule, severity));
    for (Margin margin : checks.margins()) {
      if (margin.spare() < worst.getOrDefault(margin.limit(), 0L)) {
        worst.put(margin.limit(), margin.spare());
        isNew = true;
      }
    }
    if (isNew) {
      count++;
      keep.run();
    }
  }
}
