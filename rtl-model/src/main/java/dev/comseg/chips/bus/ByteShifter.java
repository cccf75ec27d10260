package dev.comseg.chips.bus;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** Gathers bytes from a serial line, the most significant bit first. */
public final class ByteShifter {
  /** The bits of the present byte that have been clocked in. */
  public final Register bits;

  /** The coming clock is the byte's eighth. */
  public final Signal last;

  /** The whole byte, at its last clock: seven stored bits and the one on the line. */
  public final Signal data;

  public ByteShifter(Scope scope, Signal line, Signal enable) {
    bits = scope.register("bits", 3);
    Register earlier = scope.register("earlier", 7);
    last = scope.wire("last_bit", enable.and(bits.is(7)));
    data = scope.wire("received", Signal.concat(earlier, line));

    scope.when(
        enable,
        () -> {
          bits.set(bits.plus(1));
          earlier.set(data.bits(6, 0));
        });
  }

  /** Returns the bit of an outgoing byte that belongs to the coming clock. */
  Signal bitOf(Signal reply) {
    return reply.bit(bits.not());
  }
}
