package dev.comseg.chips.bus;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * Takes a byte in one strobe on DB7..DB0, or in two on DB7..DB4, the high nibble first. Reads and
 * writes share the nibble phase, and it runs on while the chip is busy.
 */
public final class ParallelPort {
  private static final int ZEROS_TO_RESYNCHRONISE = 5;

  public final BusCycle transfer;

  /** The next strobe carries a low nibble. */
  public final Register lowHalf;

  private final Scope scope;
  private final BusCycle strobe;
  private final Signal eightBit;

  /** Describes the port; {@code strobe} is what the pins carry at each edge of the bus clock. */
  public ParallelPort(Scope scope, BusCycle strobe, Signal eightBit) {
    this.scope = scope;
    this.strobe = strobe;
    this.eightBit = eightBit;
    lowHalf = scope.register("low_half", 1);
    Register highNibble = scope.register("high_nibble", 4);
    Signal nibble = strobe.data().bits(7, 4);

    scope.when(
        strobe.valid().and(eightBit.not()),
        () -> {
          lowHalf.set(lowHalf.not());
          highNibble.set(nibble);
        });

    transfer =
        new BusCycle(
            scope.wire("byte_done", strobe.valid().and(eightBit.or(lowHalf))),
            strobe.rs(),
            strobe.read(),
            scope.wire(
                "received", eightBit.select(strobe.data(), Signal.concat(highNibble, nibble))));
  }

  /** Adds the WS0010's rescue: after five instruction nibbles of 0, the next is a low half. */
  public void resynchroniseOnZeros() {
    Register zeros = scope.register("zeros", 3);
    Signal instruction = strobe.rs().not().and(strobe.read().not());
    Signal zero =
        scope.wire("zero", eightBit.not().and(instruction).and(strobe.data().bits(7, 4).is(0)));

    // The count stays at the top, because the instruction before may have ended in zeros too.
    scope.when(
        strobe.valid(),
        () ->
            scope
                .when(zero.not(), () -> zeros.set(0))
                .elseWhen(zeros.is(ZEROS_TO_RESYNCHRONISE - 1), () -> lowHalf.set(1))
                .otherwise(() -> zeros.set(zeros.plus(1))));
  }

  /** Returns DB7..DB0 for the read of a byte. */
  public Signal pinsFor(Signal reply) {
    return Signal.concat(lowHalf.select(reply.bits(3, 0), reply.bits(7, 4)), reply.bits(3, 0));
  }

  /** Returns the output enables of DB7..DB0. */
  public Signal enablesFor(Signal reading) {
    return Signal.concat(reading.repeat(4), reading.and(eightBit).repeat(4));
  }
}
