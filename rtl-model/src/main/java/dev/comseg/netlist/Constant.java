package dev.comseg.netlist;

import java.math.BigInteger;
import java.util.List;

/** A value from 0 to 2^width - 1 that never changes. */
public final class Constant implements Expr {
  private final BigInteger value;
  private final int width;

  public Constant(BigInteger value, int width) {
    this.value = value;
    this.width = width;
  }

  /** Keeps the low bits of a two's complement value. */
  public static Constant of(long value, int width) {
    return new Constant(BigInteger.valueOf(value).and(ones(width)), width);
  }

  /** Returns 2^width - 1. */
  public static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }

  public BigInteger value() {
    return value;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public List<Expr> operands() {
    return List.of();
  }
}
