package dev.comseg.rtl;

/**
 * A row of an instruction table, such as {@code "0000_01is"}. The digits must match; a run of one
 * letter is a field, {@code -} is a bit that does not matter, and underscores are for the eye.
 */
public final class BitPattern {
  private final String bits;
  private final long mask;
  private final long value;

  private BitPattern(String bits, long mask, long value) {
    this.bits = bits;
    this.mask = mask;
    this.value = value;
  }

  /** Reads a pattern of up to 63 bits, the most significant first. */
  public static BitPattern of(String pattern) {
    String bits = pattern.replace("_", "");
    boolean valid = !bits.isEmpty() && bits.length() < Long.SIZE;
    long mask = 0;
    long value = 0;
    for (int i = 0; i < bits.length(); i++) {
      char c = bits.charAt(i);
      boolean fixed = c == '0' || c == '1';
      boolean field = Character.isLetter(c) && (bits.indexOf(c) == i || bits.charAt(i - 1) == c);
      valid &= fixed || field || c == '-';
      mask = mask << 1 | (fixed ? 1 : 0);
      value = value << 1 | (c == '1' ? 1 : 0);
    }
    if (!valid) {
      throw new ElaborationException(
          "\"" + pattern + "\" is not a bit pattern",
          "Write 1 to 63 of 0, 1, - and letters, with each letter in one run");
    }
    return new BitPattern(bits, mask, value);
  }

  /** Builds the decoder: one bit, which is 1 while the signal fits the pattern. */
  public Signal matches(Signal signal) {
    requireWidth(signal);
    if (mask == 0) {
      return Signal.HIGH;
    }
    int high = Long.SIZE - 1 - Long.numberOfLeadingZeros(mask);
    int low = Long.numberOfTrailingZeros(mask);
    Signal span = signal.bits(high, low);
    boolean gaps = Long.bitCount(mask) < span.width();
    return (gaps ? span.and(span.like(mask >> low)) : span).is(value >> low);
  }

  /** Tests a number, for programs that name instructions. */
  public boolean matches(long number) {
    return (number & mask) == value;
  }

  /** Returns the bits of a signal that lie under a letter. */
  public Signal field(Signal signal, char letter) {
    requireWidth(signal);
    return signal.bits(lowest(letter) + widthOf(letter) - 1, lowest(letter));
  }

  /** Returns the bits of a number that lie under a letter. */
  public long field(long number, char letter) {
    return (number >> lowest(letter)) & ((1L << widthOf(letter)) - 1);
  }

  @Override
  public String toString() {
    return bits;
  }

  private int lowest(char letter) {
    if (!Character.isLetter(letter) || bits.indexOf(letter) < 0) {
      throw new ElaborationException(
          "The pattern " + bits + " has no field " + letter, "Use one of its letters");
    }
    return bits.length() - 1 - bits.lastIndexOf(letter);
  }

  private int widthOf(char letter) {
    return bits.lastIndexOf(letter) - bits.indexOf(letter) + 1;
  }

  private void requireWidth(Signal signal) {
    if (signal.width() != bits.length()) {
      throw new ElaborationException(
          "Width mismatch: the pattern " + bits + " does not fit " + signal,
          "Write one character for each bit");
    }
  }
}
