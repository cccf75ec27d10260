package dev.comseg.waves.read;

import org.jspecify.annotations.Nullable;

/** What a channel reads. */
enum Level {
  LOW,
  HIGH,
  UNKNOWN;

  /** Reads one of Verilog's four states or VHDL's nine; null for any other character. */
  static @Nullable Level of(byte state) {
    return switch (state) {
      case '0', 'l', 'L' -> LOW;
      case '1', 'h', 'H' -> HIGH;
      case 'x', 'X', 'z', 'Z', 'u', 'U', 'w', 'W', '-' -> UNKNOWN;
      default -> null;
    };
  }

  /** Gives this level to the channels in the mask. */
  void drive(Changes changes, long mask) {
    changes.set(mask, this == HIGH ? mask : 0, this == UNKNOWN ? mask : 0);
  }
}
