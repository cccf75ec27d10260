package dev.comseg.bench.host;

import dev.comseg.bench.board.Controller;

/**
 * On three pins the RW1067 has no RS: Set Data Length says how many bytes are data. Unless the
 * script has sent that itself, the host does, and leaves the mode bits as it found them.
 */
final class DataLength {
  private static final int LONGEST = 80;
  private static final int SET_DATA_LENGTH = 0x80;
  private static final int FUNCTION_SET = 0x20;
  private static final int RE = 0x04;

  private DataLength() {}

  /**
   * Makes sure that the next of so many remaining bytes is taken as data; returns what undoes it.
   */
  static int[] announce(Host host, Controller chip, int remaining) {
    if (chip.probe("bus.data_left").isHigh()) {
      return new int[0];
    }
    int functionSet = FUNCTION_SET | bit(chip, "eight_bit") << 4;
    int[] undo = {};
    if (bit(chip, "re") == 0) {
      undo = new int[] {functionSet | bit(chip, "shift_per_line") << 1 | bit(chip, "reverse")};
      host.command(functionSet | RE | bit(chip, "blink_bits") << 1);
    }
    host.command(SET_DATA_LENGTH | (Math.min(remaining, LONGEST) - 1));
    return undo;
  }

  private static int bit(Controller chip, String setting) {
    return (int) chip.setting(setting).get();
  }
}
