package dev.comseg.bench.traffic;

import java.util.Arrays;

/** How often firmware sends each instruction code: our estimate, in rough parts per thousand. */
final class InstructionOdds {
  static final InstructionOdds EIGHT_BIT = new InstructionOdds(0x30);
  static final InstructionOdds FOUR_BIT = new InstructionOdds(0x20);

  private final double[] chance = new double[256];
  private final double[] bits = new double[256];

  private InstructionOdds(int functionSet) {
    Arrays.fill(chance, 0.2);
    set(90, 0x01); // Clear
    set(30, 0x02); // Home
    set(5, 0x03); // the same, or the way into a second table
    set(80, 0x06); // Entry Mode
    set(3, 0x04, 0x07);
    set(0.7, 0x05);
    set(80, 0x0C); // Display Control
    set(20, 0x08, 0x0E, 0x0F);
    set(4, 0x0D);
    set(0.7, 0x09, 0x0A, 0x0B);
    set(8, 0x10, 0x14, 0x18, 0x1C); // Shift
    set(8, 0x13, 0x17, 0x1F); // the OLED chips' mode and power

    Arrays.fill(chance, functionSet, functionSet + 0x10, 1);
    set(70, functionSet | 0x08);
    set(30, functionSet);
    for (int fontOrExtension : new int[] {0x04, 0x09, 0x0A, 0x0B, 0x0C}) {
      set(6, functionSet | fontOrExtension);
    }
    if (functionSet == 0x20) {
      set(30, 0x33, 0x32); // the wake-up's nibbles, in pairs
      set(4, 0x22, 0x30, 0x38, 0x00);
    }

    set(4, 0x41, 0x48, 0x50, 0x58, 0x60, 0x68, 0x70, 0x78); // patterns, and a graphic page
    set(15, 0x40);
    for (int line : new int[] {0x80, 0xC0}) {
      Arrays.fill(chance, line, line + 40, 1);
      Arrays.fill(chance, line, line + 20, 3);
      set(10, line + 16, line + 20, line + 32); // where lower rows start
      set(80, line);
    }

    double sum = 0;
    for (double weight : chance) {
      sum += weight;
    }
    for (int code = 0; code < chance.length; code++) {
      chance[code] /= sum;
      bits[code] = Odds.bitsOverNoise(chance[code]);
    }
  }

  static InstructionOdds of(boolean fourBit) {
    return fourBit ? FOUR_BIT : EIGHT_BIT;
  }

  double chance(int code) {
    return chance[code];
  }

  /** Returns how much likelier than noise a code is, in bits. */
  double bits(int code) {
    return bits[code];
  }

  private void set(double weight, int... codes) {
    for (int code : codes) {
      chance[code] = weight;
    }
  }
}
