package dev.comseg.chips.oled;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Divides the oscillator by {@code divider + 1} for a converter. The divider and the enables are
 * looked at only as a period begins, so no pulse is ever cut short.
 *
 * <p>An undivided pulse is half a clock long. Gating the oscillator to make it could glitch, so it
 * is the difference of two flip-flops: one toggles on an edge, the other follows on the next.
 */
final class PowerClock {
  private final Scope scope;
  private final Signal divider;

  /** The clocks that follow this one in the period. */
  private final Register left;

  /** The divider of the present period. */
  private final Register period;

  private final Register undivided;
  private final Signal begins;

  /** The converter is on, or is finishing its last period. Otherwise no flip-flop here moves. */
  private final Signal awake;

  /** The coming edge begins the second half, which has the odd clock if there is one. */
  private final Signal halfway;

  PowerClock(Scope scope, Signal on, Signal divider) {
    this.scope = scope;
    this.divider = divider;
    left = scope.register("left", divider.width());
    period = scope.register("period", divider.width());
    undivided = scope.register("undivided", 1);
    begins = scope.wire("begins", left.is(0).and(on));
    halfway = scope.wire("halfway", left.is(secondHalf()));

    Register finishing = scope.register("finishing", 1);
    awake = scope.wire("awake", on.or(finishing));
    scope.when(
        awake,
        () -> {
          finishing.set(on.or(left.is(0).not()));
          scope
              .when(left.is(0).not(), () -> left.set(left.minus(1)))
              .otherwise(
                  () -> {
                    undivided.set(on.and(divider.is(0)));
                    scope.when(
                        on,
                        () -> {
                          left.set(divider);
                          period.set(divider);
                        });
                  });
        });
  }

  /** Returns a pulse in the first half of every period. */
  Signal clock() {
    return firstHalf("clock", Signal.HIGH, halfway);
  }

  /** Returns the pulses of {@link #clock} for the periods that begin with {@code enable} high. */
  Signal gated(String name, Signal enable) {
    return firstHalf(name, enable, halfway);
  }

  /**
   * Returns two phases that never overlap, for the periods that begin with {@code enable} high.
   * From a period of four clocks up, a dead clock follows each.
   */
  Phases twoPhases(Signal enable) {
    Signal roomy = scope.wire("has_dead_time", period.atLeast(3));
    Register enabled = scope.register("enabled", 1);
    scope.when(awake.and(begins), () -> enabled.set(enable));
    Signal first = firstHalf("ka", enable, roomy.select(left.is(secondHalf().plus(1)), halfway));

    Register high = scope.register("kb_high", 1);
    scope.when(
        awake,
        () ->
            high.set(high.select(left.is(roomy.widen(left.width())).not(), enabled.and(halfway))));
    Signal pulse = halfClock(scope.on(scope.domain().otherEdge()), "kb", undivided.and(enabled));
    return new Phases(first, scope.wire("kb", high.or(pulse)));
  }

  record Phases(Signal first, Signal second) {}

  private Signal secondHalf() {
    return period.bits(period.width() - 1, 1).widen(period.width()).plus(1);
  }

  private Signal firstHalf(String name, Signal enable, Signal ends) {
    Register high = scope.register(name + "_high", 1);
    Signal starts = scope.wire(name + "_starts", begins.and(enable));
    scope.when(
        awake,
        () ->
            scope
                .when(high, () -> high.set(ends.not()))
                .elseWhen(starts, () -> high.set(divider.is(0).not())));
    return scope.wire(name, high.or(halfClock(scope, name, starts.and(divider.is(0)))));
  }

  private Signal halfClock(Scope edge, String name, Signal fire) {
    Register lead = edge.register(name + "_lead", 1);
    Register follow = edge.on(edge.domain().otherEdge()).register(name + "_follow", 1);
    edge.when(awake.and(fire), () -> lead.set(lead.not()));
    edge.when(awake.and(undivided), () -> follow.set(lead));
    return lead.xor(follow);
  }
}
