package dev.comseg.bench.check;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Collects what checks find: one entry for each limit or topic, however often it comes up. */
public final class Findings {
  private record Topic(Rule rule, Severity severity, Explanation explanation, Tally tally) {}

  private final Board board;
  private final Map<String, Gauge> gauges = new LinkedHashMap<>();

  /** Spares most transfers the making of a key. */
  private final Map<Span, Gauge> latest = new EnumMap<>(Span.class);

  private final Map<String, Topic> topics = new LinkedHashMap<>();
  private final List<BiConsumer<Rule, Severity>> listeners = new ArrayList<>();
  private final LongSupplier clock;
  private long samplePeriod;

  Findings(Board board, LongSupplier clock) {
    this.clock = clock;
    this.board = board;
  }

  /** Reports what has no limit, in the words of the first time. */
  public void report(
      Rule rule, Severity severity, String message, String consequence, String cure) {
    report(rule, severity, cure, () -> new Explanation(message, consequence, cure));
  }

  void report(Rule rule, Severity severity, String topic, Supplier<Explanation> explanation) {
    reportAt(now(), rule, severity, topic, explanation);
    announce(rule, severity);
  }

  void reportAt(
      long time, Rule rule, Severity severity, String topic, Supplier<Explanation> explanation) {
    topics
        .computeIfAbsent(
            rule + topic, unused -> new Topic(rule, severity, explanation.get(), new Tally()))
        .tally()
        .add(time);
  }

  /** Returns the gauge for a row of the board's AC table. */
  Gauge gauge(Span span) {
    return gauge(board.limits().get(span));
  }

  Gauge gauge(Limit limit) {
    Gauge gauge = latest.get(limit.span());
    if (gauge == null || !gauge.isFor(limit)) {
      String key = limit.span() + limit.symbol() + limit.time();
      gauge = gauges.computeIfAbsent(key, unused -> new Gauge(limit, this));
      latest.put(limit.span(), gauge);
    }
    return gauge;
  }

  long now() {
    return clock.getAsLong();
  }

  long samplePeriod() {
    return samplePeriod;
  }

  /** Forgets all so far; what follows was sampled with this period, or exactly if that is 0. */
  void restart(long samplePeriod) {
    this.samplePeriod = samplePeriod;
    gauges.values().forEach(Gauge::clear);
    topics.clear();
  }

  void listen(BiConsumer<Rule, Severity> listener) {
    listeners.add(listener);
  }

  void announce(Rule rule, Severity severity) {
    for (BiConsumer<Rule, Severity> listener : listeners) {
      listener.accept(rule, severity);
    }
  }

  List<Finding> list() {
    List<Finding> all = new ArrayList<>();
    for (Gauge gauge : gauges.values()) {
      gauge.finding().ifPresent(all::add);
    }
    for (Topic topic : topics.values()) {
      OptionalLong none = OptionalLong.empty();
      all.add(
          new Found(
              topic.rule,
              topic.severity,
              topic.tally.count(),
              topic.tally.first(),
              none,
              none,
              "",
              topic.explanation));
    }
    return all;
  }

  List<Margin> margins() {
    List<Margin> margins = new ArrayList<>();
    for (Gauge gauge : gauges.values()) {
      gauge.margin().ifPresent(margins::add);
    }
    return margins;
  }
}
