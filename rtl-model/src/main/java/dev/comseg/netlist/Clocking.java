package dev.comseg.netlist;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A clock edge, with an optional asynchronous reset. While the reset is 1, the registers hold their
 * initial values and edges do nothing, to memories either.
 */
public record Clocking(Net clock, boolean rising, @Nullable Net reset) {
  /** Returns the same edge in a copy of the netlist. */
  public Clocking with(UnaryOperator<Net> copyOf) {
    return new Clocking(copyOf.apply(clock), rising, reset == null ? null : copyOf.apply(reset));
  }
}
