package dev.comseg.chips.core;

import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * A RAM that Clear Display and reset blank at once. Filling it word by word on the oscillator would
 * give it a second write clock; instead a bit for each word says whether it has been written since.
 */
public final class ClearableRam {
  private final Scope scope;
  private final Memory words;
  private final Register written;
  private final Signal blank;

  public ClearableRam(Scope scope, int depth, Signal blank) {
    this.scope = scope;
    this.blank = blank;
    words = scope.memory("words", depth, blank.width());
    written = scope.register("written", depth);
  }

  /** Describes the write port. */
  public void connect(Signal clear, Signal write, Signal address, Signal value) {
    scope
        .when(clear, () -> written.set(0))
        .elseWhen(
            write,
            () -> {
              words.write(address, value);
              written.set(written.or(Signal.constant(1, written.width()).shiftLeft(address)));
            });
  }

  /** Adds a read port. An address past the end reads as blank. */
  public Signal read(String name, Signal address) {
    return scope.wire(name, written.bit(address).select(words.read(address), blank));
  }
}
