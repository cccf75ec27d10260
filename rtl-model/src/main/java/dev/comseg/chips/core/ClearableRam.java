package dev.comseg.chips.core;

import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * A RAM that Clear Display and reset blank at once. Filling it word by word on the oscillator would
 * give it a second write clock; instead a bit for each word says whether it has been written since.
 *
 * <p>Its read ports are clocked, as {@link RamPort} explains. An address past the end reads blank.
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

  /** Adds a read port on any clock, whose word comes one enabled edge after its address. */
  public Signal fetch(String name, Domain clock, Signal enable, Signal address) {
    Scope port = scope.on(clock);
    Signal stored = RamPort.crossing(port, name + "_stored", words, enable, address);
    Signal bit = port.crossing(name + "_valid_async", written.bit(address), RamPort.SAFEGUARD);
    Signal valid = RamPort.register(port, name + "_valid", enable, bit);
    return scope.wire(name, valid.select(stored, blank));
  }

  /**
   * Adds a read port that keeps up with a counter on the RAM's own clock. It is told the counter's
   * next value, so the word is there as soon as the address is.
   */
  public Signal follow(String name, Signal address, Signal moves, Signal nextAddress) {
    Signal stored = RamPort.of(scope, name + "_stored", words, moves, nextAddress);
    return scope.wire(name, written.bit(address).select(stored, blank));
  }
}
