package dev.comseg.waves.write;

import org.jspecify.annotations.Nullable;

/** A declared signal, and the value last written for it. */
final class Variable {
  /** What a variable carries. */
  enum Kind {
    WIRE,
    REAL,
    STRING
  }

  private static final char FIRST_CODE = '!';
  private static final int CODES = '~' - FIRST_CODE + 1;

  final Kind kind;
  final int width;

  /** The short name by which changes refer to it. */
  final String code;

  /** What follows a value, up to the line end, packed for {@link LineBuffer#putPacked}. */
  final long ending;

  final int endingLength;

  /** The bits in use of the most significant word. */
  final long topMask;

  final long[] words;
  long unknown;
  long floating;
  boolean written;
  @Nullable String text;

  Variable(int id, Kind kind, int width) {
    this.kind = kind;
    this.width = width;
    code = code(id);
    String tail = (isScalar() ? "" : " ") + code + "\n";
    long packed = 0;
    for (int i = 0; i < tail.length(); i++) {
      packed |= (long) tail.charAt(i) << (i * Byte.SIZE);
    }
    ending = packed;
    endingLength = tail.length();
    words = new long[(width + Long.SIZE - 1) / Long.SIZE];
    topMask = -1L >>> (words.length * Long.SIZE - width);
  }

  boolean isScalar() {
    return kind == Kind.WIRE && width == 1;
  }

  /** Takes a value of one word, and tells whether it is news. */
  boolean update(long value, long unknownMask, long floatingMask) {
    if (written && words[0] == value && unknown == unknownMask && floating == floatingMask) {
      return false;
    }
    written = true;
    words[0] = value;
    unknown = unknownMask;
    floating = floatingMask;
    return true;
  }

  /** Takes a value of many words, cut or extended to the width, and tells whether it is news. */
  boolean update(long[] value) {
    long difference = written ? 0 : 1;
    written = true;
    for (int i = 0; i < words.length; i++) {
      long word = i < value.length ? value[i] : 0;
      word &= i == words.length - 1 ? topMask : -1L;
      difference |= word ^ words[i];
      words[i] = word;
    }
    return difference != 0;
  }

  private static String code(int id) {
    String last = String.valueOf((char) (FIRST_CODE + id % CODES));
    return id < CODES ? last : code(id / CODES - 1) + last;
  }
}
