package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** Counts the lines of a frame. The panel shows one line while the next is being shifted in. */
public final class RowCounter {
  /** The line whose dots are being fetched. It moves on at the {@link LineTimer#turn}. */
  public final Register row;

  /** The line that has just been shifted in, and is the next to be shown. */
  public final Register finished;

  /** High during the last clock of a frame. */
  public final Signal frameEnd;

  public RowCounter(Scope scope, LineTimer line, Signal lastRow) {
    row = scope.register("row", lastRow.width());
    finished = scope.register("finished", lastRow.width());
    // Not an equality: the duty may shrink in the middle of a frame.
    Signal last = scope.wire("last_row", row.atLeast(lastRow));
    frameEnd = scope.wire("frame_end", line.lineEnd.and(row.is(0)));

    scope.when(
        line.turn,
        () -> {
          finished.set(row);
          scope.when(last, () -> row.set(0)).otherwise(() -> row.set(row.plus(1)));
        });
  }
}
