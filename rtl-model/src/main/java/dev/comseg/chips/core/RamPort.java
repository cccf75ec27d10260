package dev.comseg.chips.core;

import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Register;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * A clocked read port, as block RAMs and compiled SRAMs have: the word comes one edge after its
 * address.
 *
 * <p>The port may have another clock than the RAM's writes, and then needs no synchroniser. A word
 * that is read just as it is written may come out as a mixture of old and new. But it becomes dots
 * and never steers a counter, and the next line reads it afresh.
 */
public final class RamPort {
  static final String SAFEGUARD =
      "a RAM's second port: a word caught as it is written is wrong for one line";

  private RamPort() {}

  /** Returns the register that takes the word, on each of the scope's edges that is enabled. */
  public static Signal of(Scope scope, String name, Memory ram, Signal enable, Signal address) {
    return register(scope, name, enable, ram.read(address));
  }

  /** As {@link #of}, for a RAM that is written on another clock. */
  public static Signal crossing(
      Scope scope, String name, Memory ram, Signal enable, Signal address) {
    return register(
        scope, name, enable, scope.crossing(name + "_async", ram.read(address), SAFEGUARD));
  }

  static Signal register(Scope scope, String name, Signal enable, Signal value) {
    Register word = scope.register(name, value.width());
    scope.when(enable, () -> word.set(value));
    return word;
  }
}
