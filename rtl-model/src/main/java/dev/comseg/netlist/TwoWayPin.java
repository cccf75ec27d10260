package dev.comseg.netlist;

import java.util.function.UnaryOperator;

/**
 * A pin that is driven from either side, as three nets of one width: {@code name_in} is the level
 * on the pin, and each bit of {@code name_oe} puts that bit of {@code name_out} on it.
 */
public record TwoWayPin(String name, Net in, Net out, Net enable) {
  /** Returns the same pin in a copy of the netlist. */
  public TwoWayPin with(UnaryOperator<Net> copyOf) {
    return new TwoWayPin(name, copyOf.apply(in), copyOf.apply(out), copyOf.apply(enable));
  }
}
