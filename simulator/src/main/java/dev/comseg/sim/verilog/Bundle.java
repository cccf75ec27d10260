package dev.comseg.sim.verilog;

import dev.comseg.sim.Probe;
import dev.comseg.sim.machine.WordLayout;
import java.math.BigInteger;
import java.util.List;

/** Signals side by side as one number, the first in the lowest bits, as they were last sampled. */
final class Bundle {
  private final List<Probe> probes;
  private final long[] words;
  private BigInteger value = BigInteger.ZERO;

  Bundle(List<Probe> probes) {
    this.probes = probes;
    words = new long[probes.stream().mapToInt(probe -> WordLayout.wordsIn(probe.width())).sum()];
  }

  BigInteger value() {
    return value;
  }

  /** Reads the signals again, and returns the bits that have flipped. */
  BigInteger sample() {
    BigInteger flips = BigInteger.ZERO;
    int index = 0;
    int offset = 0;
    for (Probe probe : probes) {
      for (int word = 0; word < WordLayout.wordsIn(probe.width()); word++, index++) {
        long flipped = words[index] ^ probe.word(word);
        if (flipped != 0) {
          words[index] ^= flipped;
          flips = flips.or(WordLayout.unsigned(flipped).shiftLeft(offset + word * Long.SIZE));
        }
      }
      offset += probe.width();
    }
    value = value.xor(flips);
    return flips;
  }
}
