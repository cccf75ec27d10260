package dev.comseg.chips.hd44780;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.chips.bus.ParallelPort;
import dev.comseg.chips.bus.Replies;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

/** The 6800 bus, four or eight bits wide. */
final class MpuInterface {
  final BusCycle transfer;

  private final Scope scope;
  private final Hd44780Pins pins;
  private final Wire eightBit;
  private final ParallelPort parallel;

  MpuInterface(Scope scope, Hd44780Pins pins) {
    this.scope = scope;
    this.pins = pins;
    eightBit = scope.wire("eight_bit", 1);
    BusCycle strobe = new BusCycle(Signal.HIGH, pins.rs, pins.rw, pins.db.level());
    parallel = new ParallelPort(scope.child("parallel"), strobe, eightBit);
    transfer = parallel.transfer.named(scope);
  }

  /** Takes DL, which the decoder makes from these transfers. */
  void setDataLength(Signal dl) {
    eightBit.drive(dl);
  }

  /** Drives DB during a read. Nothing is latched, so a status that changes shows at once. */
  void drive(Replies replies) {
    Signal reading = scope.wire("reading", pins.e.and(pins.rw));
    pins.db.drive(parallel.pinsFor(replies.to(pins.rs, scope)), parallel.enablesFor(reading));
  }
}
