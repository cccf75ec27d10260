package dev.comseg.rtl;

import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Net;

/** The clock edge on which registers change, and what resets them. */
public final class Domain {
  final Clocking clocking;

  private Domain(Clocking clocking) {
    this.clocking = clocking;
  }

  /** Returns the rising edge of a named one-bit signal, with no reset but power-on. */
  public static Domain rising(Signal clock) {
    return new Domain(new Clocking(named(clock, "A clock"), true, null));
  }

  /** Returns the falling edge of a named one-bit signal, with no reset but power-on. */
  public static Domain falling(Signal clock) {
    return new Domain(new Clocking(named(clock, "A clock"), false, null));
  }

  /**
   * Returns this edge with an asynchronous reset: for as long as it is 1, registers hold their
   * reset values and memories are not written.
   */
  public Domain resetBy(Signal reset) {
    return new Domain(new Clocking(clocking.clock(), clocking.rising(), named(reset, "A reset")));
  }

  /** Returns the other edge of the same clock, with the same reset. */
  public Domain otherEdge() {
    return new Domain(new Clocking(clocking.clock(), !clocking.rising(), clocking.reset()));
  }

  private static Net named(Signal signal, String role) {
    if (signal.oneBit(role) instanceof Net net) {
      return net;
    }
    throw new ElaborationException(
        role + " needs a name, and " + signal + " has none",
        "Give it one with scope.wire(name, ..)");
  }
}
