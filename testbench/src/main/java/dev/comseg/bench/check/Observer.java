package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Subscriptions;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;

/** How a run is seen: by which clock, how finely, and who is told of its faults as they happen. */
final class Observer {
  private final LongSupplier clock;
  private final List<BiConsumer<Rule, Severity>> listeners = new ArrayList<>();
  private long samplePeriod;

  Observer(LongSupplier clock) {
    this.clock = clock;
  }

  long now() {
    return clock.getAsLong();
  }

  /** Returns the time between two samples, or 0 if times are exact. */
  long samplePeriod() {
    return samplePeriod;
  }

  void sampleEvery(long period) {
    samplePeriod = period;
  }

  Subscription listen(BiConsumer<Rule, Severity> listener) {
    return Subscriptions.toList(listeners, listener);
  }

  void announce(Rule rule, Severity severity) {
    for (BiConsumer<Rule, Severity> listener : listeners) {
      listener.accept(rule, severity);
    }
  }
}
