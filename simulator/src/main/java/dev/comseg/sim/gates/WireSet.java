package dev.comseg.sim.gates;

/** Wires that wait their turn, lowest number first: a bit set without java.util's range checks. */
final class WireSet {
  static final int NONE = -1;

  private final long[] words;

  /** All words below this one are empty. */
  private int first;

  WireSet(int wires) {
    words = new long[wires / Long.SIZE + 1];
  }

  void add(int wire) {
    int word = wire / Long.SIZE;
    words[word] |= 1L << wire;
    first = Math.min(first, word);
  }

  /** Adds a wire, or removes it if it is there. */
  void toggle(int wire) {
    int word = wire / Long.SIZE;
    words[word] ^= 1L << wire;
    first = Math.min(first, word);
  }

  /** Removes the lowest wire and returns it, or returns {@link #NONE}. */
  int take() {
    for (int word = first; word < words.length; word++) {
      long bits = words[word];
      if (bits != 0) {
        first = word;
        words[word] = bits ^ Long.lowestOneBit(bits);
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    first = words.length;
    return NONE;
  }
}
