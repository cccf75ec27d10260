package dev.comseg.chips.bus;

import dev.comseg.rtl.Signal;

/** What a read returns: the busy flag and address counter, or the data register. */
public record Replies(Signal status, Signal data) {
  public Signal to(Signal rs) {
    return rs.select(data, status);
  }
}
