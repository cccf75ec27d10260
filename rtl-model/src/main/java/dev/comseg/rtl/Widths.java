package dev.comseg.rtl;

import java.math.BigInteger;

/** Checks of widths, and of numbers against them. */
final class Widths {
  private static final int WIDEST = 4096;

  private Widths() {}

  static int valid(int width, String owner) {
    if (width < 1 || width > WIDEST) {
      throw new ElaborationException(
          "The width of " + owner + " is " + width, "Make it 1 to " + WIDEST + " bits");
    }
    return width;
  }

  static boolean fits(BigInteger value, int width) {
    return value.signum() >= 0 && value.bitLength() <= width;
  }

  static BigInteger fitting(BigInteger value, int width, String owner) {
    if (!fits(value, valid(width, owner))) {
      throw misfit(value, width, owner);
    }
    return value;
  }

  static ElaborationException misfit(BigInteger value, int width, String owner) {
    return new ElaborationException(
        value + " does not fit the " + width + " bits of " + owner,
        value.signum() < 0
            ? "Values are unsigned: subtract instead, or give the two's complement"
            : "It needs " + value.bitLength() + " bits");
  }
}
