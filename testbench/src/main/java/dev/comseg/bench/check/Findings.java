package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Limit;
import dev.comseg.bench.spec.Span;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Collects what checks find: one entry for each limit or topic, however often it comes up. */
public final class Findings implements Reporter {
  private record Topic(Rule rule, Severity severity, String name) {}

  private record Entry(Fault first, Tally tally) {}

  private final AcTable limits;
  private final Observer observer;
  private final Map<Limit, Gauge> gauges = new LinkedHashMap<>();

  /** Spares most transfers the hashing of a limit. */
  private final Map<Span, Gauge> latest = new EnumMap<>(Span.class);

  private final Map<Topic, Entry> entries = new LinkedHashMap<>();
  private LongFunction<String> places = time -> "";

  Findings(AcTable limits, LongSupplier clock) {
    this.limits = limits;
    observer = new Observer(clock);
  }

  @Override
  public void report(Fault fault) {
    reportAt(now(), fault);
    announce(fault.rule(), fault.severity());
  }

  @Override
  public void reportAt(long time, Fault fault) {
    Topic topic = new Topic(fault.rule(), fault.severity(), fault.topic());
    entries.computeIfAbsent(topic, unused -> new Entry(fault, new Tally())).tally.add(time);
  }

  /** Gives each finding the place in the firmware that was running at its first time. */
  public void locateWith(LongFunction<String> places) {
    this.places = places;
  }

  LongFunction<String> places() {
    return places;
  }

  AcTable limits() {
    return limits;
  }

  /** Returns the gauge for a row of the board's AC table. */
  Gauge gauge(Span span) {
    return gauge(limits.get(span));
  }

  Gauge gauge(Limit limit) {
    Gauge gauge = latest.get(limit.span());
    if (gauge == null || !gauge.isFor(limit)) {
      gauge = gauges.computeIfAbsent(limit, unused -> new Gauge(limit, observer));
      latest.put(limit.span(), gauge);
    }
    return gauge;
  }

  long now() {
    return observer.now();
  }

  long samplePeriod() {
    return observer.samplePeriod();
  }

  /** Forgets all so far; what follows was sampled with this period, or exactly if that is 0. */
  void restart(long samplePeriod) {
    observer.sampleEvery(samplePeriod);
    gauges.values().forEach(Gauge::clear);
    entries.clear();
  }

  Subscription listen(BiConsumer<Rule, Severity> listener) {
    return observer.listen(listener);
  }

  void announce(Rule rule, Severity severity) {
    observer.announce(rule, severity);
  }

  List<Occurrences> list() {
    List<Occurrences> all = new ArrayList<>();
    for (Gauge gauge : gauges.values()) {
      gauge.finding().ifPresent(all::add);
    }
    for (Entry entry : entries.values()) {
      all.add(Occurrences.of(entry.first, entry.tally));
    }
    return all.stream()
        .map(found -> found.at(places.apply(found.first())))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  List<Margin> margins() {
    List<Margin> margins = new ArrayList<>();
    for (Gauge gauge : gauges.values()) {
      gauge.margin().ifPresent(margins::add);
    }
    return margins;
  }
}
