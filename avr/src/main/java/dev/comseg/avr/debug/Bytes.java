package dev.comseg.avr.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A place in a section of an ELF file, from which little-endian values are read in turn. */
public final class Bytes {
  /** A section does not hold what its format promises. */
  public static final class Malformed extends RuntimeException {}

  private final byte[] bytes;
  private int position;

  public Bytes(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns another reader of the same section, at an offset from its start. */
  public Bytes at(long offset) {
    Bytes other = new Bytes(bytes);
    other.skip(offset);
    return other;
  }

  /** Reads up to a zero byte. */
  public String string() {
    int start = position;
    int length = 0;
    while (u8() != 0) {
      length++;
    }
    return new String(bytes, start, length, UTF_8);
  }

  int position() {
    return position;
  }

  boolean hasMore() {
    return position < bytes.length;
  }

  void skip(long count) {
    if (count < 0 || count > bytes.length - position) {
      throw new Malformed();
    }
    position += (int) count;
  }

  int u8() {
    skip(1);
    return bytes[position - 1] & 0xFF;
  }

  int u16() {
    return (int) unsigned(2);
  }

  long u32() {
    return unsigned(4);
  }

  long unsigned(int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (long) u8() << (8 * i);
    }
    return value;
  }

  /** Reads a number of seven bits a byte, in which the top bit says that more follow. */
  long uleb() {
    long value = 0;
    int next = 0x80;
    for (int shift = 0; next >= 0x80; shift += 7) {
      next = u8();
      value |= (next & 0x7FL) << shift;
    }
    return value;
  }

  long sleb() {
    int start = position;
    long value = uleb();
    int spare = Math.max(0, Long.SIZE - 7 * (position - start));
    return value << spare >> spare;
  }
}
