package dev.comseg.netlist;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** An operator applied to operands, whose widths the maker has checked. */
public final class Operation implements Expr {
  private final Operator operator;
  private final int width;
  private final int offset;
  private final List<Expr> operands;

  private Operation(Operator operator, int width, int offset, List<Expr> operands) {
    this.operator = operator;
    this.width = width;
    this.offset = offset;
    this.operands = operands;
  }

  /** Makes any operation but a slice. */
  public static Operation of(Operator operator, Expr... operands) {
    return new Operation(operator, widthOf(operator, operands), 0, List.of(operands));
  }

  public static Operation slice(Expr whole, int offset, int width) {
    return new Operation(Operator.SLICE, width, offset, List.of(whole));
  }

  private static int widthOf(Operator operator, Expr... operands) {
    return switch (operator) {
      case EQUAL, LESS, INDEX -> 1;
      case MUX -> operands[1].width();
      case CONCAT -> {
        int sum = 0;
        for (Expr part : operands) {
          sum += part.width();
        }
        yield sum;
      }
      default -> operands[0].width();
    };
  }

  public Operator operator() {
    return operator;
  }

  @Override
  public int width() {
    return width;
  }

  /** Returns the lowest bit that a slice takes. */
  public int offset() {
    return offset;
  }

  @Override
  public List<Expr> operands() {
    return operands;
  }

  public Expr operand(int index) {
    return operands.get(index);
  }

  /** The definition of every operator: returns the result, given the values of the operands. */
  public BigInteger evaluate(Function<Expr, BigInteger> valueOf) {
    BigInteger a = valueOf.apply(operand(0));
    return switch (operator) {
      case NOT -> wrap(a.not());
      case AND -> a.and(valueOf.apply(operand(1)));
      case OR -> a.or(valueOf.apply(operand(1)));
      case XOR -> a.xor(valueOf.apply(operand(1)));
      case ADD -> wrap(a.add(valueOf.apply(operand(1))));
      case SUBTRACT -> wrap(a.subtract(valueOf.apply(operand(1))));
      case MULTIPLY -> wrap(a.multiply(valueOf.apply(operand(1))));
      case EQUAL -> bit(a.equals(valueOf.apply(operand(1))));
      case LESS -> bit(a.compareTo(valueOf.apply(operand(1))) < 0);
      case SHIFT_LEFT -> wrap(a.shiftLeft(position(valueOf)));
      case SHIFT_RIGHT -> a.shiftRight(position(valueOf));
      case INDEX -> bit(a.testBit(position(valueOf)));
      case MUX -> valueOf.apply(operand(a.signum() != 0 ? 1 : 2));
      case SLICE -> wrap(a.shiftRight(offset));
      case CONCAT -> {
        BigInteger all = a;
        for (Expr part : operands.subList(1, operands.size())) {
          all = all.shiftLeft(part.width()).or(valueOf.apply(part));
        }
        yield all;
      }
    };
  }

  private int position(Function<Expr, BigInteger> valueOf) {
    return (int) Math.min(valueOf.apply(operand(1)).longValue(), operand(0).width());
  }

  private BigInteger wrap(BigInteger value) {
    return value.signum() >= 0 && value.bitLength() <= width
        ? value
        : value.and(Constant.ones(width));
  }

  private static BigInteger bit(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }
}
