package dev.comseg.waves.write;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Formats lines of ASCII eight characters at a time. Each step stores a whole long, first character
 * in the low byte, and moves on by as many characters as count; the next step overwrites the rest.
 */
final class LineBuffer {
  /** The room that is free at the start of every line. */
  static final int LONGEST_LINE = 72 * 1024;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EIGHT_ZEROS = 0x3030_3030_3030_3030L;
  private static final int EIGHT_DIGITS = 100_000_000;
  private static final int FOUR_DIGITS = 10_000;
  private static final long[] BINARY = digitTable(2, 8, 256);
  private static final long[] DECIMAL = digitTable(10, 4, FOUR_DIGITS);

  private final BlockWriter blocks;
  private byte[] block;
  private int position;

  LineBuffer(BlockWriter blocks) {
    this.blocks = blocks;
    block = blocks.openBlock();
  }

  void put(char c) {
    block[position++] = (byte) c;
  }

  void put(CharSequence ascii) {
    for (int i = 0; i < ascii.length(); i++) {
      put(ascii.charAt(i));
    }
  }

  /** Appends the first {@code count} of eight packed characters. */
  void putPacked(long characters, int count) {
    LONGS.set(block, position, characters);
    position += count;
  }

  /** Appends the low {@code count} bits, 1 to 64, most significant first. */
  void putBinary(long value, int count) {
    long bits = value << (Long.SIZE - count);
    // No loop: HotSpot sets one up for many turns, which costs more than these few stores.
    putSixteenBits(bits, 0);
    if (count > 16) {
      putSixteenBits(bits, 16);
    }
    if (count > 32) {
      putSixteenBits(bits, 32);
      putSixteenBits(bits, 48);
    }
    position += count;
  }

  /** Appends a number that is not negative. */
  void putDecimal(long value) {
    long upper = value / EIGHT_DIGITS;
    if (upper == 0) {
      putShortDecimal((int) value);
      return;
    }
    if (upper < EIGHT_DIGITS) {
      putShortDecimal((int) upper);
    } else {
      putDecimal(upper);
    }
    putPacked(eightDigits((int) (value - upper * EIGHT_DIGITS)), Long.BYTES);
  }

  /** Follows every whole line, so that no block ends in the middle of one. */
  void lineEnded() {
    if (position > BlockWriter.BLOCK_BYTES - LONGEST_LINE) {
      nextBlock();
    }
  }

  /** Makes the lines so far survive an interruption. */
  void commit() {
    blocks.commit(position);
  }

  void close() {
    commit();
    blocks.close();
  }

  private void putSixteenBits(long bits, int skipped) {
    long rest = bits << skipped;
    LONGS.set(block, position + skipped, BINARY[(int) (rest >>> 56)]);
    LONGS.set(block, position + skipped + 8, BINARY[(int) (rest << 8 >>> 56)]);
  }

  private void putShortDecimal(int value) {
    long digits = eightDigits(value);
    int zeros = Long.numberOfTrailingZeros(digits ^ EIGHT_ZEROS) / Byte.SIZE;
    int dropped = Math.min(zeros, Long.BYTES - 1);
    putPacked(digits >>> (dropped * Byte.SIZE), Long.BYTES - dropped);
  }

  private void nextBlock() {
    int length = position;
    position = 0;
    blocks.swap(length);
    block = blocks.openBlock();
  }

  private static long eightDigits(int value) {
    return DECIMAL[value / FOUR_DIGITS] | DECIMAL[value % FOUR_DIGITS] << Integer.SIZE;
  }

  /** Returns the packed digits of every number below {@code size}. */
  private static long[] digitTable(int radix, int digits, int size) {
    long[] table = new long[size];
    table[0] = EIGHT_ZEROS >>> (Long.SIZE - digits * Byte.SIZE);
    for (int n = 1; n < size; n++) {
      long last = Character.forDigit(n % radix, radix);
      table[n] = table[n / radix] >>> Byte.SIZE | last << ((digits - 1) * Byte.SIZE);
    }
    return table;
  }
}
