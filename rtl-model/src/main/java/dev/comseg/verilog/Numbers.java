package dev.comseg.verilog;

import dev.comseg.netlist.Constant;
import java.math.BigInteger;

/** Sized Verilog numbers, each in the base that suits it. */
public final class Numbers {
  private static final int LONGEST_DECIMAL_BITS = 20;
  private static final int BITS_IN_HEX_DIGIT = 4;

  private Numbers() {}

  /** Returns a number in hexadecimal, with all its leading zeros. */
  public static String hex(BigInteger value, int width) {
    return width + "'h" + hexDigits(value, width);
  }

  static String hexDigits(BigInteger value, int width) {
    return digits(value, 16, (width + BITS_IN_HEX_DIGIT - 1) / BITS_IN_HEX_DIGIT);
  }

  /** Returns a count or a limit. */
  static String quantity(Constant constant) {
    if (constant.width() == 1 || constant.value().bitLength() > LONGEST_DECIMAL_BITS) {
      return pattern(constant);
    }
    return constant.width() + "'d" + constant.value();
  }

  /** Returns a mask or a field of an instruction. */
  static String pattern(Constant constant) {
    int width = constant.width();
    if (width > Byte.SIZE) {
      return hex(constant.value(), width);
    }
    String bits = digits(constant.value(), 2, width);
    return width
        + "'b"
        + (width == Byte.SIZE ? bits.substring(0, 4) + "_" + bits.substring(4) : bits);
  }

  private static String digits(BigInteger value, int radix, int count) {
    String digits = value.toString(radix);
    return "0".repeat(count - digits.length()) + digits;
  }
}
