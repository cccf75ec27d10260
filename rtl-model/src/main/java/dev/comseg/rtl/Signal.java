package dev.comseg.rtl;

import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import dev.comseg.netlist.Operator;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * An unsigned value of a fixed width. Each method builds logic and returns its output.
 *
 * <p>Nothing is widened or cut silently: two operands must be equally wide, a number must fit, and
 * arithmetic wraps at that width.
 */
public sealed class Signal permits Register, Wire {
  /** A constant 0 of one bit. */
  public static final Signal LOW = new Signal(Constant.of(0, 1));

  /** A constant 1 of one bit. */
  public static final Signal HIGH = new Signal(Constant.of(1, 1));

  final Expr expr;

  Signal(Expr expr) {
    this.expr = expr;
  }

  /** Returns a constant, which must fit the width. */
  public static Signal constant(long value, int width) {
    return constant(BigInteger.valueOf(value), width);
  }

  /** Returns a constant, which must fit the width. */
  public static Signal constant(BigInteger value, int width) {
    return new Signal(new Constant(Widths.fitting(value, width, "a constant"), width));
  }

  /** Returns the parts side by side, the first in the most significant bits. */
  public static Signal concat(Signal first, Signal... rest) {
    Expr[] parts = new Expr[rest.length + 1];
    parts[0] = first.expr;
    for (int i = 0; i < rest.length; i++) {
      parts[i + 1] = rest[i].expr;
    }
    Signal all = rest.length == 0 ? first : new Signal(Operation.of(Operator.CONCAT, parts));
    Widths.valid(all.width(), "a concatenation");
    return all;
  }

  /** Returns the number of bits. */
  public final int width() {
    return expr.width();
  }

  /** Inverts every bit. */
  public final Signal not() {
    return new Signal(Operation.of(Operator.NOT, expr));
  }

  /** Bit by bit. */
  public final Signal and(Signal other) {
    return with(Operator.AND, other);
  }

  /** Bit by bit. */
  public final Signal or(Signal other) {
    return with(Operator.OR, other);
  }

  /** Bit by bit. */
  public final Signal xor(Signal other) {
    return with(Operator.XOR, other);
  }

  /** Drops the carry; {@link #widen} first to keep it. */
  public final Signal plus(Signal other) {
    return with(Operator.ADD, other);
  }

  /** Drops the carry; {@link #widen} first to keep it. */
  public final Signal plus(long number) {
    return plus(like(number));
  }

  /** Wraps below 0. */
  public final Signal minus(Signal other) {
    return with(Operator.SUBTRACT, other);
  }

  /** Wraps below 0. */
  public final Signal minus(long number) {
    return minus(like(number));
  }

  /** Keeps the low half of the product, for operands of up to 64 bits. */
  public final Signal times(Signal other) {
    if (width() > Long.SIZE) {
      throw new ElaborationException(
          this + " is too wide to multiply", "Multiply parts of at most 64 bits, and add them");
    }
    return with(Operator.MULTIPLY, other);
  }

  /** Appends zeros, so that the result is wider and nothing is lost. */
  public final Signal timesPowerOfTwo(int exponent) {
    return exponent == 0 ? this : concat(this, constant(0, exponent));
  }

  /** One bit: the two are equal. */
  public final Signal is(Signal other) {
    return with(Operator.EQUAL, other);
  }

  /** One bit: this equals the number. */
  public final Signal is(long number) {
    return is(like(number));
  }

  /** One bit: this is less, as unsigned numbers. */
  public final Signal below(Signal other) {
    return with(Operator.LESS, other);
  }

  /** One bit: this is less than the number. */
  public final Signal below(long number) {
    return below(like(number));
  }

  /** One bit: this is greater or equal, as unsigned numbers. */
  public final Signal atLeast(Signal other) {
    return below(other).not();
  }

  /** One bit: this is greater than the number or equal to it. */
  public final Signal atLeast(long number) {
    return below(number).not();
  }

  /** One bit: this is less, as two's complement numbers. */
  public final Signal belowSigned(Signal other) {
    return below(other).xor(bit(width() - 1)).xor(other.bit(width() - 1));
  }

  /** Keeps the width; zeros come in at the bottom. */
  public final Signal shiftLeft(Signal amount) {
    return at(Operator.SHIFT_LEFT, amount);
  }

  /** Keeps the width; zeros come in at the top. */
  public final Signal shiftRight(Signal amount) {
    return at(Operator.SHIFT_RIGHT, amount);
  }

  /** Returns the bit that another signal selects, or 0 if there is no such bit. */
  public final Signal bit(Signal index) {
    return at(Operator.INDEX, index);
  }

  /** Returns one bit; bit 0 is the least significant. */
  public final Signal bit(int index) {
    return bits(index, index);
  }

  /** Returns a range of bits, both ends included, as {@code [high:low]} does in Verilog. */
  public final Signal bits(int high, int low) {
    if (low < 0 || high < low || high >= width()) {
      throw new ElaborationException(
          this + " has no bits " + high + ".." + low,
          "Name the high bit first, and stay within " + (width() - 1) + "..0");
    }
    int count = high - low + 1;
    return count == width() ? this : new Signal(Operation.slice(expr, low, count));
  }

  /** Adds zeros at the top. */
  public final Signal widen(int width) {
    return width == width() ? this : concat(constant(0, growth(width)), this);
  }

  /** Adds copies of the top bit, which keeps a two's complement value. */
  public final Signal widenSigned(int width) {
    return width == width() ? this : concat(bit(width() - 1).repeat(growth(width)), this);
  }

  /** Returns copies side by side. */
  public final Signal repeat(int count) {
    Signal[] copies = new Signal[Widths.valid(count, "the copies of " + this) - 1];
    Arrays.fill(copies, this);
    return concat(this, copies);
  }

  /** A multiplexer, with this one-bit signal as its select input. */
  public final Signal select(Signal ifHigh, Signal ifLow) {
    return new Signal(
        Operation.of(
            Operator.MUX, oneBit("A select input"), ifHigh.expr, ifHigh.asWide(ifLow, "select")));
  }

  /** A multiplexer with a choice for every value of this signal, from 0 upwards. */
  public final Signal choose(List<Signal> choices) {
    if (width() > 16 || choices.size() != 1 << width()) {
      throw new ElaborationException(
          this + " cannot choose among " + choices.size() + " signals",
          "Give one choice for each of its values");
    }
    if (width() == 1) {
      return select(choices.get(1), choices.get(0));
    }
    Signal low = bits(width() - 2, 0);
    int half = choices.size() / 2;
    return bit(width() - 1)
        .select(low.choose(choices.subList(half, 2 * half)), low.choose(choices.subList(0, half)));
  }

  /** Names the signal for a message. */
  @Override
  public final String toString() {
    return describe() + " (" + width() + (width() == 1 ? " bit)" : " bits)");
  }

  final Signal like(long number) {
    BigInteger value = BigInteger.valueOf(number);
    if (!Widths.fits(value, width())) {
      throw Widths.misfit(value, width(), describe());
    }
    return new Signal(new Constant(value, width()));
  }

  final Expr oneBit(String role) {
    if (width() != 1) {
      throw new ElaborationException(
          role + " is one bit, but got " + this, "Pick a bit with bit(..), or compare with is(..)");
    }
    return expr;
  }

  /** Returns the other's expression, if it is as wide as this. */
  final Expr asWide(Signal other, String use) {
    if (other.width() != width()) {
      throw new ElaborationException(
          "Width mismatch in " + use + ": " + this + " and " + other,
          "Use widen("
              + Math.max(width(), other.width())
              + ") on the narrower, or bits("
              + (Math.min(width(), other.width()) - 1)
              + ", 0) on the wider");
    }
    return other.expr;
  }

  private Signal with(Operator operator, Signal other) {
    return new Signal(Operation.of(operator, expr, asWide(other, operator.name())));
  }

  private Signal at(Operator operator, Signal position) {
    if (position.width() > Integer.SIZE) {
      throw new ElaborationException(
          position + " is too wide for a bit position", "Take bits(31, 0) of it, or fewer");
    }
    return new Signal(Operation.of(operator, expr, position.expr));
  }

  private int growth(int width) {
    if (width < width()) {
      throw new ElaborationException(
          this + " cannot be widened to " + width,
          "To drop bits, use bits(" + (width - 1) + ", 0)");
    }
    return width - width();
  }

  private String describe() {
    if (expr instanceof Constant constant) {
      return "the constant " + constant.value();
    }
    Deque<Expr> pending = new ArrayDeque<>(List.of(expr));
    for (int looked = 0; looked < 100 && !pending.isEmpty(); looked++) {
      Expr next = pending.remove();
      if (next instanceof Net net) {
        return net == expr ? net.path() : "an expression of " + net.path();
      }
      pending.addAll(next.operands());
    }
    return "an expression";
  }
}
