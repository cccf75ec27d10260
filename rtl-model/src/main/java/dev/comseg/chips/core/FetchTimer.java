package dev.comseg.chips.core;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Counts the five dots of a character cell. A memory answers one clock after it is asked, and a
 * cell takes two look-ups, so the next cell is fetched while the last dots of this one go out.
 */
public final class FetchTimer {
  /** This edge reads the DDRAM. */
  public final Signal code;

  /** This edge, the next, reads the CGROM and the CGRAM at that code. */
  public final Signal glyph;

  /** This edge, the third, loads the cell's dots into the serialiser. */
  public final Signal load;

  /**
   * Describes the timer.
   *
   * @param restart makes the next edge fetch a code, whatever the count has come to
   * @param sending while it is 0, a cell that has been fetched waits
   */
  public FetchTimer(Scope scope, Signal restart, Signal sending) {
    Register dotsLeft = scope.register("dots_left", 3);
    Signal due = dotsLeft.is(0);
    code = scope.wire("fetch_code", due.not().and(dotsLeft.is(2)));
    glyph = scope.wire("fetch_glyph", due.not().and(dotsLeft.is(1)));
    load = scope.wire("load", due.and(sending));

    scope
        .when(due, () -> scope.when(sending, () -> dotsLeft.set(DOTS - 1)))
        .otherwise(() -> dotsLeft.set(dotsLeft.minus(1)));
    scope.when(restart, () -> dotsLeft.set(LineTimer.TURN));
  }
}
