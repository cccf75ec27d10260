package dev.comseg.bench.drive.yosys;

import java.math.BigInteger;
import java.util.Arrays;

/** A signal is an array of bits, the lowest first. A bit is a wire's number, or one of these. */
final class Bits {
  static final int LOW = 0;
  static final int HIGH = 1;
  static final int X = -1;
  static final int Z = -2;

  private Bits() {}

  static boolean isWire(int bit) {
    return bit > HIGH;
  }

  static int level(char digit) {
    return switch (digit) {
      case '0' -> LOW;
      case '1' -> HIGH;
      case 'z' -> Z;
      default -> X;
    };
  }

  /** Reads binary digits, the highest first, with zeros in front to make up a width. */
  static int[] of(String digits, int width) {
    int[] bits = new int[width];
    for (int i = 0; i < Math.min(width, digits.length()); i++) {
      bits[i] = level(digits.charAt(digits.length() - 1 - i));
    }
    return bits;
  }

  static int[] filled(int bit, int width) {
    int[] bits = new int[width];
    Arrays.fill(bits, bit);
    return bits;
  }

  /** Returns one of the equally wide parts that a signal is made of. */
  static int[] part(int[] bits, int index, int width) {
    return Arrays.copyOfRange(bits, index * width, (index + 1) * width);
  }

  /** Returns the number that constant bits make, with 0 for x and z. */
  static BigInteger value(int[] bits) {
    BigInteger value = BigInteger.ZERO;
    for (int i = bits.length - 1; i >= 0; i--) {
      value = bits[i] == HIGH ? value.setBit(i) : value;
    }
    return value;
  }

  static boolean areAll(int bit, int[] bits) {
    for (int each : bits) {
      if (each != bit) {
        return false;
      }
    }
    return true;
  }
}
