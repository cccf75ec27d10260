package dev.comseg.chips.bus;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * What the coming rising edge of the bus clock completes.
 *
 * @param valid the edge ends a whole byte
 * @param rs 0 for the instruction register or the status, 1 for the data register
 * @param read the byte goes to the microprocessor
 * @param data the byte, if it is written
 */
public record BusCycle(Signal valid, Signal rs, Signal read, Signal data) {
  /** Returns this transfer while a strap is 1, and another while it is 0. */
  public BusCycle when(Signal strap, BusCycle otherwise) {
    return new BusCycle(
        strap.select(valid, otherwise.valid),
        strap.select(rs, otherwise.rs),
        strap.select(read, otherwise.read),
        strap.select(data, otherwise.data));
  }

  public BusCycle named(Scope scope) {
    return new BusCycle(
        scope.wire("valid", valid),
        scope.wire("is_data", rs),
        scope.wire("is_read", read),
        scope.wire("data", data));
  }
}
