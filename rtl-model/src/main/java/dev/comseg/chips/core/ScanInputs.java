package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Carries settings from the bus clock to the oscillator.
 *
 * <p>The two clocks are unrelated, so a register may change just as the oscillator samples it. Two
 * things can then go wrong. A flip-flop may hover between 0 and 1 for a while, so the first sample
 * feeds nothing but a second flip-flop, a whole clock later. And of a setting with several bits,
 * some may be caught old and some new, which is a value that nobody wrote. So such a setting is
 * taken only if two samples in a row agree; otherwise the scan keeps the old value until the next
 * time. A handshake would not do, since the bus clock stops between transfers and may run eight
 * times as fast as the oscillator.
 *
 * <p>The scan takes its settings between lines, so all the counters of one line obey the same ones.
 * Reset makes every setting 0 until it is first taken.
 */
public final class ScanInputs {
  /** The most clocks by which a write must precede a line's first dot, to show in that line. */
  public static final int LATENCY = 8;

  private final Scope scope;
  private final Signal sample;
  private final Signal take;

  /** Takes the settings once a line, one clock before the line's {@link LineTimer#turn}. */
  public ScanInputs(Scope scope, LineTimer line) {
    this(scope, line.remaining);
  }

  /** Takes the settings each time that a countdown to a line's first dot nears 0. */
  public ScanInputs(Scope scope, Signal countdown) {
    this.scope = scope;
    sample = LineTimer.nearZero(countdown);
    take = sample.and(countdown.is(LineTimer.TURN + 1));
  }

  /** Samples on the clocks with {@code sample} high, and takes on those with {@code take} high. */
  public ScanInputs(Scope scope, Signal sample, Signal take) {
    this.scope = scope;
    this.sample = sample;
    this.take = take;
  }

  /** Returns the oscillator's copy of a register. Logic, which can glitch, belongs after it. */
  public Signal setting(String name, Register source) {
    Register first = scope.register(name + "_meta", source.width());
    Register copy = scope.register(name, source.width());
    if (source.width() == 1) {
      Signal bit = scope.crossing(name + "_async", source, "two flip-flops");
      scope.when(sample, () -> first.set(bit));
      scope.when(take, () -> copy.set(first));
      return copy;
    }
    Signal word = scope.crossing(name + "_async", source, "taken only when two samples agree");
    Register newer = scope.register(name + "_newer", source.width());
    Register older = scope.register(name + "_older", source.width());
    scope.when(
        sample,
        () -> {
          first.set(word);
          newer.set(first);
          older.set(newer);
        });
    scope.when(take.and(newer.is(older)), () -> copy.set(newer));
    return copy;
  }
}
