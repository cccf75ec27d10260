package dev.comseg.chips.core;

import dev.comseg.chips.bus.BusCycle;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** Sorts transfers into what the chip does on this edge. A busy chip only gives its status. */
public final class Access {
  public final Signal instruction;
  public final Signal writeData;
  public final Signal readData;

  /** The byte that is written. */
  public final Signal code;

  public Access(Scope scope, BusCycle transfer, Signal busy) {
    Signal status = transfer.read().and(transfer.rs().not());
    Signal refused = scope.wire("refused", transfer.valid().and(busy).and(status.not()));
    Signal taken = scope.wire("taken", transfer.valid().and(refused.not()));
    instruction =
        scope.wire("instruction", taken.and(transfer.rs().not()).and(transfer.read().not()));
    writeData = scope.wire("write_data", taken.and(transfer.rs()).and(transfer.read().not()));
    readData = scope.wire("read_data", taken.and(transfer.rs()).and(transfer.read()));
    code = transfer.data();
  }
}
