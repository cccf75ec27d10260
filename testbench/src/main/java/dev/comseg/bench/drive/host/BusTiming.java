package dev.comseg.bench.drive.host;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Rule;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import dev.comseg.bench.text.Quantities;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** The times that a bus master keeps: the datasheet's, unless the user overrides one. */
public final class BusTiming {

  private final AcTable limits;
  private final Bus bus;
  private final Map<Rule, Long> overrides = new EnumMap<>(Rule.class);

  BusTiming(AcTable limits, Bus bus) {
    this.limits = limits;
    this.bus = bus;
  }

  /** Replaces the time that a rule measures. */
  public void override(Rule rule, long time) {
    requireAdjustable(rule);
    if (time < 0 || time > Quantities.LONGEST_TIME / 100) {
      throw new IllegalArgumentException("the time for " + rule.id() + " must be from 0 to 100 s");
    }
    overrides.put(rule, time);
  }

  public void restore(Rule rule) {
    requireAdjustable(rule);
    overrides.remove(rule);
  }

  long of(Span span) {
    return or(span, limits.time(span));
  }

  /** Returns the user's time, or else the given one. */
  long or(Span span, long usual) {
    return isOverridden(span) ? overrides.getOrDefault(span.rule(), usual) : usual;
  }

  /** Returns the user's time, or else the longer of the datasheet's and the given one. */
  long atLeast(Span span, long least) {
    return or(span, Math.max(least, limits.time(span)));
  }

  boolean isDatasheets() {
    return overrides.isEmpty();
  }

  boolean isOverridden(Span span) {
    return !overrides.isEmpty() && overrides.containsKey(span.rule());
  }

  private void requireAdjustable(Rule rule) {
    Set<Rule> adjustable = EnumSet.of(Rule.RESET_PULSE, Rule.RESET_RECOVERY);
    for (Limit limit : limits.rows()) {
      if (limit.span().place() == Span.Place.BUS && Adapters.of(bus).isEmpty()) {
        adjustable.add(limit.span().rule());
      }
    }
    if (!adjustable.contains(rule)) {
      throw new IllegalArgumentException(
          "the "
              + bus.id()
              + " bus has no time "
              + rule.id()
              + " to set; use one of "
              + String.join(", ", adjustable.stream().map(Rule::id).toList()));
    }
  }
}
