package dev.comseg.chips.bus;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** What a read returns: the busy flag and address counter, or the data register. */
public record Replies(Signal status, Signal data) {
  /** Returns the one that RS asks for, as a wire of the scope. */
  public Signal to(Signal rs, Scope scope) {
    return scope.wire("reply", rs.select(data, status));
  }
}
