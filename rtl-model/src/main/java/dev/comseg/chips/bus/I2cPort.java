package dev.comseg.chips.bus;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * An I2C slave. After the address comes a control byte, Co in bit 7 and RS in bit 6. With Co = 1
 * one byte and another control byte follow it; with Co = 0, bytes until STOP. A read returns what
 * the last control byte's RS selected.
 */
public final class I2cPort {
  private static final int ADDRESS = 0;
  private static final int CONTROL = 1;
  private static final int WRITE = 2;
  private static final int READ = 3;
  private static final int IGNORE = 4;

  public final BusCycle transfer;

  /** SDA is open drain. */
  public final Register pullLow;

  /**
   * Describes the port, in a scope whose clock is SCL.
   *
   * @param off holds the port in reset
   */
  public I2cPort(Scope outer, Signal scl, Signal sda, Signal off, int address, Replies replies) {
    I2cConditions conditions = new I2cConditions(outer.child("conditions"), scl, sda, off);
    Signal started = conditions.started;
    // RS outlives a STOP, since a read may come in a transaction of its own.
    Register rs = outer.register("rs", 1);
    Scope scope = outer.on(outer.domain().resetBy(outer.wire("at_rest", off.or(conditions.idle))));
    Register state = scope.register("state", 3, ADDRESS);
    Register continuation = scope.register("co", 1);
    Register ninthClock = scope.register("ninth_clock", 1);
    Register acknowledge = scope.register("acknowledge", 1);
    ByteShifter shifter = new ByteShifter(scope, sda, started.or(ninthClock.not()));
    Signal data = shifter.data;
    Signal byteEnds = scope.wire("byte_ends", shifter.last.and(started.not()));
    Signal ours = scope.wire("our_address", data.bits(7, 1).is(address));

    ninthClock.set(byteEnds);
    scope
        .when(
            started,
            () -> {
              state.set(ADDRESS);
              shifter.bits.set(1);
            })
        .elseWhen(
            byteEnds,
            () -> {
              acknowledge.set(state.is(ADDRESS).select(ours, state.below(READ)));
              scope
                  .when(
                      state.is(ADDRESS),
                      () ->
                          scope
                              .when(ours.not(), () -> state.set(IGNORE))
                              .elseWhen(data.bit(0), () -> state.set(READ))
                              .otherwise(() -> state.set(CONTROL)))
                  .elseWhen(
                      state.is(CONTROL),
                      () -> {
                        continuation.set(data.bit(7));
                        rs.set(data.bit(6));
                        state.set(WRITE);
                      })
                  .elseWhen(state.is(WRITE).and(continuation), () -> state.set(CONTROL));
            })
        // The master ends a read by not acknowledging.
        .elseWhen(ninthClock.and(state.is(READ)).and(sda), () -> state.set(IGNORE));

    Signal carriesByte = state.is(WRITE).or(state.is(READ));
    transfer =
        new BusCycle(scope.wire("byte_done", byteEnds.and(carriesByte)), rs, state.is(READ), data);

    pullLow = scope.on(scope.domain().otherEdge()).register("pull_low", 1);
    Signal sendsZero = state.is(READ).and(shifter.bitOf(replies.to(rs, scope)).not());
    pullLow.set(started.not().and(ninthClock.select(acknowledge, sendsZero)));
  }
}
