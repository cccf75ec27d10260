package dev.comseg.sim.gates;

import dev.comseg.gates.Gate;
import dev.comseg.gates.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A few gates that feed one another, as one truth table.
 *
 * @param pins what the gates read from outside the cone
 * @param table the output for each combination of the pins, one to a bit; pin 0 changes fastest
 */
record Cone(List<Node> pins, long table) {
  /** The rows of a table in which each pin is high. A long has room for six pins. */
  private static final long[] ROWS_WITH_PIN = {
    0xAAAA_AAAA_AAAA_AAAAL,
    0xCCCC_CCCC_CCCC_CCCCL,
    0xF0F0_F0F0_F0F0_F0F0L,
    0xFF00_FF00_FF00_FF00L,
    0xFFFF_0000_FFFF_0000L,
    0xFFFF_FFFF_0000_0000L
  };

  static final int MOST_PINS = ROWS_WITH_PIN.length;

  /** Returns the cone of no gates that passes a bit on. */
  static Cone of(Node bit) {
    return bit instanceof Node.Level
        ? new Cone(List.of(), bit == Node.Level.HIGH ? -1 : 0)
        : new Cone(List.of(bit), ROWS_WITH_PIN[0]);
  }

  /** Returns all the pins of some cones, each once. */
  static List<Node> pinsOf(List<Cone> cones) {
    List<Node> all = new ArrayList<>();
    for (Cone cone : cones) {
      for (Node pin : cone.pins) {
        if (!all.contains(pin)) {
          all.add(pin);
        }
      }
    }
    return all;
  }

  /** Puts a gate behind the cones that feed it, which have {@link #MOST_PINS} at most in all. */
  static Cone join(Gate.Kind kind, List<Cone> inputs) {
    List<Node> pins = pinsOf(inputs);
    long a = inputs.get(0).tableOver(pins);
    long b = inputs.size() > 1 ? inputs.get(1).tableOver(pins) : 0;
    return new Cone(
        pins,
        switch (kind) {
          case AND -> a & b;
          case OR -> a | b;
          case XOR -> a ^ b;
          case NOT -> ~a;
          case MUX -> (a & b) | (~a & inputs.get(2).tableOver(pins));
        });
  }

  /** Returns the same function as a table over more pins, in another order. */
  private long tableOver(List<Node> wider) {
    long[] rowsWithPin = new long[pins.size()];
    for (int pin = 0; pin < rowsWithPin.length; pin++) {
      rowsWithPin[pin] = ROWS_WITH_PIN[wider.indexOf(pins.get(pin))];
    }
    long result = 0;
    for (int row = 0; row < 1 << rowsWithPin.length; row++) {
      long matching = -(table >>> row & 1);
      for (int pin = 0; pin < rowsWithPin.length; pin++) {
        matching &= (row >> pin & 1) == 1 ? rowsWithPin[pin] : ~rowsWithPin[pin];
      }
      result |= matching;
    }
    return result;
  }
}
