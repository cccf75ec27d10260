package dev.comseg.avr.debug;

import java.util.ArrayList;
import java.util.List;

/** The addresses of code that the optimiser has scattered, as pairs of a start and an end. */
final class RangeLists {
  private static final int END_OF_LIST = 0;
  private static final int OFFSET_PAIR = 4;
  private static final int BASE_ADDRESS = 5;
  private static final int START_END = 6;
  private static final int START_LENGTH = 7;

  private RangeLists() {}

  static List<long[]> read(Forms forms, long offset, long base) {
    return forms.version() >= 5
        ? tagged(forms.sections().apply(".debug_rnglists").at(offset), forms.addressSize(), base)
        : pairs(forms.sections().apply(".debug_ranges").at(offset), forms.addressSize(), base);
  }

  private static List<long[]> pairs(Bytes in, int size, long base) {
    List<long[]> ranges = new ArrayList<>();
    while (true) {
      long from = in.unsigned(size);
      long to = in.unsigned(size);
      if (from == 0 && to == 0) {
        return ranges;
      } else if (from == (1L << (8 * size)) - 1) {
        base = to;
      } else {
        ranges.add(new long[] {base + from, base + to});
      }
    }
  }

  private static List<long[]> tagged(Bytes in, int size, long base) {
    List<long[]> ranges = new ArrayList<>();
    for (int kind = in.u8(); kind != END_OF_LIST; kind = in.u8()) {
      switch (kind) {
        case OFFSET_PAIR -> ranges.add(new long[] {base + in.uleb(), base + in.uleb()});
        case BASE_ADDRESS -> base = in.unsigned(size);
        case START_END -> ranges.add(new long[] {in.unsigned(size), in.unsigned(size)});
        case START_LENGTH -> {
          long from = in.unsigned(size);
          ranges.add(new long[] {from, from + in.uleb()});
        }
        default -> throw new Bytes.Malformed();
      }
    }
    return ranges;
  }
}
