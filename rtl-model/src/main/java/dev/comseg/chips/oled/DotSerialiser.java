package dev.comseg.chips.oled;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;

import dev.comseg.chips.core.FetchTimer;
import dev.comseg.chips.core.LineTimer;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Sends 200 dots, from left to right, in the last 200 clocks of a line. The chip keeps the first
 * hundred. A slave shifts on every clock, so at the latch it is left holding the second hundred.
 */
final class DotSerialiser {
  static final int SEGMENTS = 100;
  static final int DOTS_IN_LINE = 2 * SEGMENTS;

  /** The character cell to fetch next, or in graphic mode the dot. */
  final Register column;

  final FetchTimer fetch;

  /** This edge reads the graphic RAM, one clock ahead of the dot. */
  final Signal fetchDot;

  final Signal dot;

  /** {@link #dot} is one of the first hundred. */
  final Register ownHalf;

  private final Scope scope;
  private final Register pattern;
  private final Signal graphic;
  private final Signal start;
  private final Signal sending;
  private final Signal ownHalfComes;

  /** Describes the counters; {@code start} comes three clocks before a line's first dot. */
  DotSerialiser(Scope scope, LineTimer line, Signal start, Signal graphic) {
    this.scope = scope;
    this.graphic = graphic;
    this.start = start;
    // Only a line that opens with a pause starts its dots later than at the turn.
    sending = start.equals(line.turn) ? Signal.HIGH : line.remaining.below(DOTS_IN_LINE);
    ownHalfComes = line.remaining.atLeast(SEGMENTS);
    column = scope.register("column", 7);
    pattern = scope.register("pattern", DOTS);
    ownHalf = scope.register("own_half", 1);
    dot = scope.wire("dot", pattern.bit(DOTS - 1));
    fetch = new FetchTimer(scope, start, sending.and(graphic.not()));
    fetchDot = scope.wire("fetch_dot", graphic.and(column.is(SEGMENTS).not()));
  }

  void send(Signal characterDots, Signal graphicDot) {
    Signal oneDot = ownHalfComes.and(graphicDot).timesPowerOfTwo(DOTS - 1);
    Signal shifted = pattern.bits(DOTS - 2, 0).timesPowerOfTwo(1);
    Runnable nextCell =
        () -> {
          pattern.set(characterDots);
          column.set(column.plus(1));
        };
    scope.when(fetchDot, () -> column.set(column.plus(1)));
    scope
        .when(
            sending,
            () -> {
              ownHalf.set(ownHalfComes);
              scope
                  .when(graphic, () -> pattern.set(oneDot))
                  .elseWhen(fetch.load, nextCell)
                  .otherwise(() -> pattern.set(shifted));
            })
        .otherwise(() -> pattern.set(0));
    // A dot takes one look-up where a cell takes two, so graphic mode starts from column -1.
    scope.when(start, () -> column.set(graphic.repeat(column.width())));
  }
}
