package dev.comseg.bench.check;

import dev.comseg.bench.Severity;
import dev.comseg.bench.check.Margin.Verdict;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.spec.Limit;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;

/**
 * Holds measurements against one limit.
 *
 * <p>In a capture each edge lies somewhere in the sample period before it was seen, so a time is
 * only known to within one period either way. And a period longer than the limit can hide a whole
 * glitch, so it proves nothing.
 */
final class Gauge {
  /** The time of an edge that came before the recording began. */
  static final long UNSEEN = Long.MIN_VALUE;

  private final Limit limit;
  private final Observer observer;
  private final Tally broken = new Tally();
  private final Tally unjudged = new Tally();
  private boolean used;
  private long worst;
  private long worstTime;

  /** A time from here up is no new worst, and in no doubt. Nearly all are. */
  private long plainFrom = Long.MAX_VALUE;

  private LongFunction<Explanation> words;
  private Severity severity = Severity.ERROR;
  private Impact impact = Impact.RISKS;

  Gauge(Limit limit, Observer observer) {
    this.limit = limit;
    this.observer = observer;
    words = measured -> Advice.onBreaking(limit, measured);
  }

  boolean isFor(Limit other) {
    return limit.time() == other.time() && limit.symbol().equals(other.symbol());
  }

  /** Measures the time since an earlier edge, unless that was {@link #UNSEEN}. */
  boolean since(long edge) {
    return since(edge, observer.now());
  }

  /** As {@link #since(long)}, for a caller that has the time at hand. */
  boolean since(long edge, long now) {
    return edge == UNSEEN || between(edge, now);
  }

  /** Returns false if the measurement surely breaks the limit. */
  boolean measure(long measured) {
    long now = observer.now();
    return between(now - measured, now);
  }

  /** Measures between two edges that are judged only now, such as at the end of their strobe. */
  boolean between(long from, long to) {
    return to - from >= plainFrom || judge(to - from, to);
  }

  private boolean judge(long measured, long to) {
    long margin = limit.margin(measured);
    if (!used || margin < limit.margin(worst)) {
      used = true;
      worst = measured;
      worstTime = to;
    }
    long doubt = observer.samplePeriod();
    if (wouldBreak(measured)) {
      broken.add(observer.now());
      observer.announce(limit.span().rule(), severity);
      return false;
    }
    if (margin < doubt || (doubt > limit.time() && limit.time() > 0)) {
      unjudged.add(observer.now());
    } else if (!limit.isMaximum()) {
      plainFrom = measured;
    }
    return true;
  }

  boolean wouldBreak(long measured) {
    long margin = limit.margin(measured);
    return margin < 0 && margin + observer.samplePeriod() <= 0;
  }

  /** Lets a check that knows more explain a breach, given the worst measurement. */
  void explainWith(LongFunction<Explanation> words) {
    this.words = words;
  }

  /** Lets a check that knows more say how much a breach matters. */
  void weigh(Severity severity, Impact impact) {
    this.severity = severity;
    this.impact = impact;
  }

  void clear() {
    used = false;
    plainFrom = Long.MAX_VALUE;
    broken.clear();
    unjudged.clear();
  }

  Optional<Margin> margin() {
    Verdict verdict =
        broken.count() > 0
            ? Verdict.BROKEN
            : unjudged.count() > 0 ? Verdict.UNJUDGED : Verdict.KEPT;
    return used ? Optional.of(new Margin(limit, worst, worstTime, verdict)) : Optional.empty();
  }

  Optional<Occurrences> finding() {
    if (broken.count() > 0) {
      return found(
          new Fault(limit.span().rule(), severity, "", () -> words.apply(worst), impact), broken);
    }
    return unjudged.count() == 0
        ? Optional.empty()
        : found(
            new Fault(
                limit.span().rule(),
                Severity.NOTE,
                Occurrences.UNJUDGED,
                () -> Advice.onCoarseSamples(limit, worst, observer.samplePeriod())),
            unjudged);
  }

  private Optional<Occurrences> found(Fault fault, Tally tally) {
    return Optional.of(
        Occurrences.of(
            fault, tally, OptionalLong.of(worst), OptionalLong.of(limit.time()), limit.symbol()));
  }
}
