package dev.comseg.gates;

import java.util.List;

/** One logic gate. Compared by identity. */
public final class Gate implements Node {
  /** The cell library. */
  public enum Kind {
    AND,
    OR,
    XOR,
    NOT,
    /** Its inputs are the select, the bit if that is 1, and the bit if it is 0. */
    MUX;

    /** Returns the output. Inputs that the gate lacks do not matter. */
    public boolean apply(boolean a, boolean b, boolean c) {
      return switch (this) {
        case AND -> a && b;
        case OR -> a || b;
        case XOR -> a ^ b;
        case NOT -> !a;
        case MUX -> a ? b : c;
      };
    }
  }

  private final Kind kind;
  private final String block;
  private final List<Node> inputs;

  Gate(Kind kind, String block, List<Node> inputs) {
    this.kind = kind;
    this.block = block;
    this.inputs = inputs;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the path of the scope that the gate lies in. */
  public String block() {
    return block;
  }

  @Override
  public List<Node> inputs() {
    return inputs;
  }
}
