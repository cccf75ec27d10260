package dev.comseg.netlist;

/** The operations. Unless stated, the operands and the result have one width, and results wrap. */
public enum Operator {
  NOT,
  AND,
  OR,
  XOR,
  ADD,
  SUBTRACT,
  /** Up to 64 bits wide. */
  MULTIPLY,
  /** One bit. */
  EQUAL,
  /** One bit; unsigned. */
  LESS,
  /** By an amount of up to 32 bits. Zeros come in, so a shift past the width gives 0. */
  SHIFT_LEFT,
  /** As {@link #SHIFT_LEFT}. */
  SHIFT_RIGHT,
  /** The bit of the first operand that the second, of up to 32 bits, selects; 0 past the end. */
  INDEX,
  /** A one-bit condition, the value if it is 1, the value if it is 0. */
  MUX,
  /** Two or more operands of any widths, the most significant first. */
  CONCAT,
  /** The bits of one operand from {@link Operation#offset} upwards. */
  SLICE
}
