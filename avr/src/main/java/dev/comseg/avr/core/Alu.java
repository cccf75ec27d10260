package dev.comseg.avr.core;

/** The arithmetic unit, and the status register that it leaves its flags in. */
final class Alu {
  static final int C = 1;
  static final int Z = 1 << 1;
  static final int N = 1 << 2;
  static final int V = 1 << 3;
  static final int S = 1 << 4;
  static final int H = 1 << 5;
  static final int T = 1 << 6;
  static final int I = 1 << 7;

  int sreg;

  int carry() {
    return sreg & C;
  }

  int add(int a, int b, int carry) {
    int sum = a + b + carry;
    update(H | C, carries(a, b, sum), sum & 0xFF, ((a ^ sum) & (b ^ sum)) >> 7 & 1);
    return sum & 0xFF;
  }

  int subtract(int a, int b) {
    return subtract(a, b, 0);
  }

  /** Z can only fall, so that it speaks for all the bytes of a long number. */
  int subtractWithCarry(int a, int b) {
    int keep = sreg | ~Z;
    int difference = subtract(a, b, carry());
    sreg &= keep;
    return difference;
  }

  /** Sets the flags for the result of AND, OR or EOR. */
  int logic(int result) {
    update(0, 0, result, 0);
    return result;
  }

  int complement(int a) {
    update(C, C, a ^ 0xFF, 0);
    return a ^ 0xFF;
  }

  /** Adds 1 or -1, and leaves the carry alone. */
  int count(int a, int step) {
    int result = (a + step) & 0xFF;
    update(0, 0, result, ((a ^ result) & (step ^ result)) >> 7 & 1);
    return result;
  }

  int shiftRight(int a, int topBit) {
    int result = topBit << 7 | a >> 1;
    update(C, a & C, result, topBit ^ (a & 1));
    return result;
  }

  /** Adds a small number, which may be negative, to a pair of registers. */
  int addToWord(int word, int k) {
    int sum = word + k;
    int result = sum & 0xFFFF;
    int flags = signFlags(result >> 15, ((word ^ sum) & (k ^ sum)) >> 15 & 1);
    sreg = (sreg & ~(S | V | N | Z | C)) | flags | zeroFlag(result) | (sum >> 16 & C);
    return result;
  }

  /** Sets the flags for a product. The fractional multiplications shift it left by one. */
  int product(int product, int shift) {
    int result = product << shift & 0xFFFF;
    sreg = (sreg & ~(Z | C)) | zeroFlag(result) | (product >> 15 & C);
    return result;
  }

  void setT(boolean on) {
    sreg = on ? sreg | T : sreg & ~T;
  }

  int copyT(int value, int bit) {
    return (sreg & T) != 0 ? value | bit : value & ~bit;
  }

  private int subtract(int a, int b, int borrow) {
    int difference = a - b - borrow;
    int overflow = ((a ^ b) & (a ^ difference)) >> 7 & 1;
    update(H | C, carries(a, b, difference), difference & 0xFF, overflow);
    return difference & 0xFF;
  }

  /** Sets S, V, N and Z from a result, and some other flags as given. */
  private void update(int others, int values, int result, int overflow) {
    int flags = values | signFlags(result >> 7, overflow) | zeroFlag(result);
    sreg = (sreg & ~(others | S | V | N | Z)) | flags;
  }

  /** A bit of a ^ b ^ result is the carry into that bit: H goes into bit 4, and C into bit 8. */
  private static int carries(int a, int b, int result) {
    return ((a ^ b ^ result) << 1 & H) | (result >> 8 & C);
  }

  private static int signFlags(int negative, int overflow) {
    return negative * N | overflow * V | (negative ^ overflow) * S;
  }

  /** Only 0 turns negative on losing 1. The host would guess a branch wrong too often. */
  private static int zeroFlag(int result) {
    return (result - 1) >> 31 & Z;
  }
}
