package dev.comseg.bench.traffic;

import java.util.Arrays;
import java.util.List;

/**
 * The writes on a bus, and the bytes that the firmware meant by them. A strobe or a byte is an int:
 * DB7..DB0, and {@link #RS} above them.
 */
public final class Strobes {
  public static final int RS = 1 << 8;

  /** Marks a byte that is one nibble without a partner, in bits 7..4. */
  public static final int LONE = 1 << 9;

  private final int[] levels;
  private final boolean fourBit;

  public Strobes(int[] levels, boolean fourBit) {
    this.levels = levels;
    this.fourBit = fourBit;
  }

  /** Returns the writes on a bus that carries whole bytes. */
  public static Strobes ofBytes(List<Integer> bytes) {
    int[] levels = new int[bytes.size()];
    Arrays.setAll(levels, bytes::get);
    return new Strobes(levels, false);
  }

  public int count() {
    return levels.length;
  }

  public boolean isFourBit() {
    return fourBit;
  }

  int at(int index) {
    return levels[index];
  }

  public int[] bytes() {
    int[] starts = starts();
    int[] bytes = new int[starts.length - 1];
    for (int i = 0; i < bytes.length; i++) {
      int first = levels[starts[i]];
      bytes[i] = join(first, levels[starts[i + 1] - 1], starts[i + 1] - starts[i]);
    }
    return bytes;
  }

  /** Makes a byte of its first and last strobe, which may be the same. */
  int join(int first, int last, int strobes) {
    if (!fourBit) {
      return first;
    }
    return (first & (RS | 0xF0)) | (strobes == 1 ? LONE : (last & 0xF0) >> 4);
  }

  /**
   * Returns the strobe at which each byte starts, and the count after them.
   *
   * <p>Nibbles are paired as the firmware meant them, whatever phase the chip was in: RS changes
   * only between bytes. The wake-up then reads as 33 32, or as a lone 2.
   */
  int[] starts() {
    int[] starts = new int[levels.length + 1];
    int count = 0;
    for (int from = 0, to = 0; from < levels.length; from = to) {
      while (to < levels.length && ((levels[to] ^ levels[from]) & RS) == 0) {
        to++;
      }
      // A nibble is left over where the capture began or a start-up did, and else at the end.
      boolean spareComesFirst = from == 0 || ((levels[from] & RS) == 0 && to < levels.length);
      int next = from;
      if (fourBit && spareComesFirst && (to - from) % 2 == 1) {
        starts[count++] = next++;
      }
      for (; next < to; next += fourBit ? 2 : 1) {
        starts[count++] = next;
      }
    }
    starts[count++] = levels.length;
    return Arrays.copyOf(starts, count);
  }
}
