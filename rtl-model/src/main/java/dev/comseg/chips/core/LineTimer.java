package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Divides the oscillator into scan lines. It counts down, so a new length waits for the next line
 * and the dots can be timed from the line's end.
 */
public final class LineTimer {
  /** What {@link #remaining} is at the {@link #turn}: a clock for each of a cell's look-ups. */
  public static final int TURN = 2;

  /** The clocks that follow this one in the line. */
  public final Register remaining;

  /** The line's last cell is on its way out, so at this edge fetching turns to the next line. */
  public final Signal turn;

  /** High during the last clock of a line. */
  public final Signal lineEnd;

  /** High one clock later, while the line's last dot is on its way into the shift register. */
  public final Register latch;

  private final Scope scope;

  /** Describes the counter, which still needs its {@link #length}. */
  public LineTimer(Scope scope, int width, int firstLineClocks) {
    this.scope = scope;
    remaining = scope.register("remaining", width, firstLineClocks - 1);
    latch = scope.register("latch", 1);
    turn = scope.wire("turn", nearZero(remaining).and(remaining.is(TURN)));
    lineEnd = scope.wire("line_end", remaining.is(0));
    latch.set(lineEnd);
  }

  /** Makes lines {@code lastClock + 1} clocks long. */
  public void length(Signal lastClock) {
    scope
        .when(lineEnd, () -> remaining.set(lastClock))
        .otherwise(() -> remaining.set(remaining.minus(1)));
  }

  /** The last clocks of a countdown. All that happens between lines shares this one test. */
  static Signal nearZero(Signal countdown) {
    return countdown.below(8);
  }
}
