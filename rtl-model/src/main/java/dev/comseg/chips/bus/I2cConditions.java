package dev.comseg.chips.bus;

import dev.comseg.rtl.Domain;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

/**
 * Detects START and STOP. They are edges of SDA while SCL is high, so SDA is the clock here.
 *
 * <p>That makes two clocks, SDA and SCL, which read each other's flip-flops. Neither runs freely,
 * so a synchroniser could not work. None is needed: the bus's own setup and hold times keep a START
 * or STOP away from every edge of SCL, so whatever one clock writes is steady before the other
 * ticks.
 */
final class I2cConditions {
  private static final String SAFEGUARD = "I2C keeps START and STOP 600 ns from any edge of SCL";

  /** 1 from a STOP until the next START. */
  final Signal idle;

  /** 1 from a START, repeated or not, until the next rising SCL. */
  final Signal started;

  I2cConditions(Scope scope, Signal scl, Signal sda, Signal reset) {
    Register open = scope.on(Domain.falling(sda).resetBy(reset)).register("open", 1);
    Register start = scope.on(Domain.falling(sda).resetBy(reset)).register("start", 1);
    Register closed = scope.on(Domain.rising(sda).resetBy(reset)).register("closed", 1);
    Wire seen = scope.wire("seen", 1);

    // No flip-flop has two clocks, so each state is the difference between a pair of them.
    Signal seenAtStart = scope.crossing("seen_at_start", seen, SAFEGUARD);
    scope.when(
        scl,
        () -> {
          open.set(closed.not());
          start.set(seenAtStart.not());
          closed.set(open);
        });
    idle = scope.crossing("idle", open.is(closed), SAFEGUARD);

    Signal startAtClock = scope.crossing("start_at_clock", start, SAFEGUARD);
    Register startSeen = scope.on(scope.domain().resetBy(reset)).register("start_seen", 1);
    startSeen.set(startAtClock);
    seen.drive(startSeen);
    started = scope.wire("started", startAtClock.xor(startSeen));
  }
}
