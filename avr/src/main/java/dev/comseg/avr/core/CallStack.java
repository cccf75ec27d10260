package dev.comseg.avr.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction, and the calls that led to it. The core keeps this beside the real stack, where
 * return addresses cannot be told from data. It is immutable, so a snapshot costs nothing.
 */
public final class CallStack {
  private final int word;
  private final int stackPointer;
  private final boolean interrupted;
  private final @Nullable CallStack caller;

  CallStack(int word, int stackPointer, boolean interrupted, @Nullable CallStack caller) {
    this.word = word;
    this.stackPointer = stackPointer;
    this.interrupted = interrupted;
    this.caller = caller;
  }

  /** Returns the byte addresses, innermost first. What an interrupt cut into is not its caller. */
  public List<Integer> addresses() {
    List<Integer> addresses = new ArrayList<>(List.of(2 * word));
    for (CallStack call = caller; call != null && !call.interrupted; call = call.caller) {
      addresses.add(2 * call.word);
    }
    return addresses;
  }

  /** Returns where the main program stands, whatever interrupts have cut into it. */
  public CallStack outsideInterrupts() {
    CallStack outside = this;
    for (CallStack call = caller; call != null; call = call.caller) {
      if (call.interrupted) {
        outside = call;
      }
    }
    return outside;
  }

  /** Drops the calls whose return address has left the stack, by a return or by a long jump. */
  static @Nullable CallStack unwound(@Nullable CallStack calls, int stackPointer) {
    while (calls != null && calls.stackPointer <= stackPointer) {
      calls = calls.caller;
    }
    return calls;
  }
}
