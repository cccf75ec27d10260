package dev.comseg.gates;

import static dev.comseg.gates.Node.Level.HIGH;
import static dev.comseg.gates.Node.Level.LOW;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Makes the gates of one block. It folds constants and never makes the same gate twice. It does no
 * other algebra, so a pair of inverters or {@code a AND NOT a} keeps its delay and its hazard.
 */
final class Logic {
  private final String block;
  private final Consumer<Node> made;
  private final Map<List<Object>, Gate> existing = new HashMap<>();

  Logic(String block, Consumer<Node> made) {
    this.block = block;
    this.made = made;
  }

  Node not(Node a) {
    return a instanceof Node.Level ? Node.Level.of(a == LOW) : gate(Gate.Kind.NOT, a);
  }

  Node and(Node a, Node b) {
    if (a == LOW || b == HIGH || a.equals(b)) {
      return a;
    }
    return b == LOW || a == HIGH ? b : symmetric(Gate.Kind.AND, a, b);
  }

  Node or(Node a, Node b) {
    if (a == HIGH || b == LOW || a.equals(b)) {
      return a;
    }
    return b == HIGH || a == LOW ? b : symmetric(Gate.Kind.OR, a, b);
  }

  Node xor(Node a, Node b) {
    if (a instanceof Node.Level) {
      return a == HIGH ? not(b) : b;
    }
    if (b instanceof Node.Level) {
      return xor(b, a);
    }
    return a.equals(b) ? LOW : symmetric(Gate.Kind.XOR, a, b);
  }

  Node mux(Node select, Node ifHigh, Node ifLow) {
    if (select instanceof Node.Level || ifHigh.equals(ifLow)) {
      return select == HIGH ? ifHigh : ifLow;
    }
    if (ifHigh instanceof Node.Level) {
      return ifHigh == HIGH ? or(select, ifLow) : and(not(select), ifLow);
    }
    if (ifLow instanceof Node.Level) {
      return ifLow == HIGH ? or(not(select), ifHigh) : and(select, ifHigh);
    }
    return gate(Gate.Kind.MUX, select, ifHigh, ifLow);
  }

  private Node symmetric(Gate.Kind kind, Node a, Node b) {
    Gate mirrored = existing.get(List.of(kind, List.of(b, a)));
    return mirrored != null ? mirrored : gate(kind, a, b);
  }

  private Node gate(Gate.Kind kind, Node... inputs) {
    return existing.computeIfAbsent(
        List.of(kind, List.of(inputs)),
        key -> {
          Gate gate = new Gate(kind, block, List.of(inputs));
          made.accept(gate);
          return gate;
        });
  }
}
