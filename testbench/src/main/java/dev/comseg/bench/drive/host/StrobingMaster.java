package dev.comseg.bench.drive.host;

/** A master of a parallel bus, where a byte is one strobe or two. */
abstract class StrobingMaster implements BusMaster {
  private final boolean fourBit;

  StrobingMaster(boolean fourBit) {
    this.fourBit = fourBit;
  }

  /** Gives one strobe with DB7..DB0 at these levels, within a time unless that is 0. */
  abstract void writeStrobe(boolean data, int levels, long within);

  /** Gives one strobe, and returns DB7..DB0. */
  abstract int readStrobe(boolean data);

  @Override
  public final void write(boolean data, int value, boolean more, long within) {
    if (fourBit) {
      writeStrobe(data, value & 0xF0, within / 2);
      writeStrobe(data, value << 4 & 0xF0, within / 2);
    } else {
      writeStrobe(data, value, within);
    }
  }

  @Override
  public final int read(boolean data, boolean more) {
    int first = readStrobe(data);
    return fourBit ? (first & 0xF0) | readStrobe(data) >> 4 : first;
  }
}
