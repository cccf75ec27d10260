package dev.comseg.avr.core;

import java.util.Arrays;

/** The program memory. */
public final class Flash {
  public static final int BYTES = 32 * 1024;

  /** What a word holds until it is programmed. */
  public static final int ERASED = 0xFFFF;

  static final int WORDS = BYTES / 2;

  private final byte[] bytes;

  /** Takes a copy of the contents. What they do not reach is erased. */
  public Flash(byte[] contents) {
    bytes = Arrays.copyOf(contents, BYTES);
    Arrays.fill(bytes, contents.length, BYTES, (byte) ERASED);
  }

  public int word(int at) {
    return byteAt(2 * at) | byteAt(2 * at + 1) << 8;
  }

  int byteAt(int address) {
    return bytes[address & (BYTES - 1)] & 0xFF;
  }

  /** The program counter has 14 bits. */
  static int wrap(int word) {
    return word & (WORDS - 1);
  }
}
