package dev.comseg.chips.core;

import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** DR, which stands between the bus and the RAMs. Each method returns the byte that a read gets. */
public final class DataRegister {
  private DataRegister() {}

  /**
   * Reads ahead: once an address is set or a byte is read, the word at the address counter is
   * ready. A write is not followed by a fetch, so the next read gets the written byte back.
   */
  public static Signal readingAhead(Scope scope, Access access, Signal addressSet, Signal word) {
    Register lastWritten = scope.register("last_written", 8);
    Register fetched = scope.register("fetched", 1, 1);
    scope
        .when(
            access.writeData,
            () -> {
              lastWritten.set(access.code);
              fetched.set(0);
            })
        .elseWhen(addressSet.or(access.readData), () -> fetched.set(1));
    return scope.wire("dr", fetched.select(word, lastWritten));
  }

  /** Lags by one read: each read fetches the byte for the next, so the first is a dummy. */
  public static Signal lagging(Scope scope, Access access, Signal word) {
    Register dr = scope.register("dr", 8);
    scope
        .when(access.writeData, () -> dr.set(access.code))
        .elseWhen(access.readData, () -> dr.set(word));
    return dr;
  }
}
