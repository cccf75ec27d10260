package dev.comseg.sim.gates;

import java.math.BigInteger;

/** Reads numbers from wires. */
final class Levels {
  private final byte[] levels;

  Levels(byte[] levels) {
    this.levels = levels;
  }

  /** Returns the number on up to 64 wires. */
  long read(int[] wires) {
    long value = 0;
    for (int bit = 0; bit < wires.length; bit++) {
      value |= (long) levels[wires[bit]] << bit;
    }
    return value;
  }

  /** Returns the number on any count of wires. */
  BigInteger readWide(int[] wires) {
    byte[] bigEndian = new byte[wires.length / Byte.SIZE + 1];
    for (int bit = 0; bit < wires.length; bit++) {
      bigEndian[bigEndian.length - 1 - bit / Byte.SIZE] |=
          (byte) (levels[wires[bit]] << (bit % Byte.SIZE));
    }
    return new BigInteger(1, bigEndian);
  }
}
