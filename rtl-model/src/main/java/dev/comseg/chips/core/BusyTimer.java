package dev.comseg.chips.core;

import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Keeps the chip busy for a number of oscillator clocks.
 *
 * <p>An instruction ends on the bus clock, but its time is counted on the oscillator, and a pulse
 * from one could fall between two edges of the other. So they meet in a handshake of two levels.
 * The bus side stores the length and flips {@code request}. The oscillator side sees that through
 * two flip-flops, by when the length has long been steady; it counts, and flips {@code done} to
 * match. The chip is busy while the two differ.
 *
 * <p>The way back has no synchroniser, because the bus clock ticks only when a transfer ends, and
 * two transfers late is too late. It needs none as long as firmware waits for the flag or for the
 * execution time: then the flag is steady at every strobe.
 */
public final class BusyTimer {
  private static final int WIDTH = 12;

  /** Two clocks in the synchroniser and one to flip {@code done}. */
  private static final int HANDSHAKE = 3;

  private static final String SAFEGUARD =
      "only firmware that ignores the execution time strobes as it changes";

  /** The busy flag. It rises with the strobe, and falls on a rising edge of the oscillator. */
  public final Signal flag;

  private final Scope scope;
  private final Domain oscillator;
  private final Register request;
  private final Register length;
  private final Register done;

  /** Describes the timer, in a scope that has the bus clock. It may start out busy after reset. */
  public BusyTimer(Scope scope, Domain oscillator, int clocksAfterReset) {
    this.scope = scope;
    this.oscillator = oscillator;
    request = scope.register("request", 1, clocksAfterReset > 0 ? 1 : 0);
    length = scope.register("length", WIDTH, Math.max(0, clocksAfterReset - HANDSHAKE));

    Scope counting = scope.on(oscillator);
    Signal requested = counting.synchronise("requested", request);
    Signal limit = counting.crossing("limit", length, "it is steady from the request until done");
    Register count = counting.register("count", WIDTH);
    done = counting.register("done", 1);
    counting.when(
        requested.xor(done),
        () ->
            counting
                .when(
                    count.atLeast(limit),
                    () -> {
                      count.set(0);
                      done.set(requested);
                    })
                .otherwise(() -> count.set(count.plus(1))));

    flag = scope.crossing("flag", request.xor(done), SAFEGUARD);
  }

  /** Makes a strobe start a busy time. Where several apply, the last declared counts. */
  public void startOn(Signal strobe, int clocks) {
    scope.when(
        strobe,
        () -> {
          request.set(request.not());
          length.set(clocks - HANDSHAKE);
        });
  }

  /** Returns a flag that falls a clock and a half after the busy flag. */
  public Signal aClockAndAHalfLonger() {
    Register doneBefore = scope.on(oscillator).register("done_before", 1);
    doneBefore.set(done);
    Register doneLate = scope.on(oscillator.otherEdge()).register("done_late", 1);
    doneLate.set(doneBefore);
    // A new request may come before the last has settled, and then cancels it in the XOR.
    return flag.or(scope.crossing("settling", request.xor(doneLate), SAFEGUARD));
  }

  /** Returns a flag that falls half a clock after the busy flag. */
  public Signal halfAClockLonger() {
    Register doneLate = scope.on(oscillator.otherEdge()).register("done_late", 1);
    doneLate.set(done);
    return scope.crossing("settling", request.xor(doneLate), SAFEGUARD);
  }
}
