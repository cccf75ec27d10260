package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Divides the oscillator into scan lines. It counts down, so a new length waits for the next line
 * and the dots can be timed from the line's end.
 */
public final class LineTimer {
  /** The clocks that follow this one in the line. */
  public final Register remaining;

  /** High during the last clock of a line. */
  public final Signal lineEnd;

  /** High one clock later, while the line's last dot is on its way into the shift register. */
  public final Register latch;

  /** Describes lines of {@code lastClock + 1} clocks. */
  public LineTimer(Scope scope, Signal lastClock, int firstLineClocks) {
    remaining = scope.register("remaining", lastClock.width(), firstLineClocks - 1);
    latch = scope.register("latch", 1);
    lineEnd = scope.wire("line_end", remaining.is(0));

    latch.set(lineEnd);
    scope
        .when(lineEnd, () -> remaining.set(lastClock))
        .otherwise(() -> remaining.set(remaining.minus(1)));
  }
}
