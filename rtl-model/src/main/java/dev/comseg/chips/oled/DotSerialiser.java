package dev.comseg.chips.oled;

import static dev.comseg.chips.core.CharacterGenerator.DOTS;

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

  /** The character cell to fetch next, or in graphic mode the dot. */
  final Register column;

  final Signal dot;

  /** {@link #dot} is one of the first hundred. */
  final Register ownHalf;

  private final Scope scope;
  private final Register pattern;

  DotSerialiser(Scope scope) {
    this.scope = scope;
    column = scope.register("column", 7);
    pattern = scope.register("pattern", DOTS);
    ownHalf = scope.register("own_half", 1);
    dot = scope.wire("dot", pattern.bit(DOTS - 1));
  }

  void send(LineTimer line, Signal graphic, Signal characterDots, Signal graphicDot) {
    Register dotsLeft = scope.register("dots_left", 3);
    Runnable oneGraphicDot =
        () -> {
          pattern.set(ownHalfComes(line).and(graphicDot).timesPowerOfTwo(DOTS - 1));
          column.set(column.plus(1));
        };
    Runnable nextCharacter =
        () -> {
          pattern.set(characterDots);
          column.set(column.plus(1));
          dotsLeft.set(DOTS - 1);
        };
    Runnable nextDotOfCharacter =
        () -> {
          pattern.set(pattern.bits(DOTS - 2, 0).timesPowerOfTwo(1));
          dotsLeft.set(dotsLeft.minus(1));
        };

    scope
        .when(
            line.remaining.below(2 * SEGMENTS),
            () -> {
              ownHalf.set(ownHalfComes(line));
              scope
                  .when(graphic, oneGraphicDot)
                  .elseWhen(dotsLeft.is(0), nextCharacter)
                  .otherwise(nextDotOfCharacter);
              scope.when(
                  line.lineEnd,
                  () -> {
                    column.set(0);
                    dotsLeft.set(0);
                  });
            })
        .otherwise(() -> pattern.set(0));
  }

  private static Signal ownHalfComes(LineTimer line) {
    return line.remaining.atLeast(SEGMENTS);
  }
}
