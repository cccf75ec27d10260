package dev.comseg.waves.read;

import org.jspecify.annotations.Nullable;

/** What a channel reads. */
enum Level {
  LOW,
  HIGH,
  UNKNOWN,
  /** Unknown too, unless a resistor pulls it. */
  FLOATING;

  /** Reads one of Verilog's four states or VHDL's nine; null for any other character. */
  static @Nullable Level of(byte state) {
    return switch (state) {
      case '0', 'l', 'L' -> LOW;
      case '1', 'h', 'H' -> HIGH;
      case 'z', 'Z' -> FLOATING;
      case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> UNKNOWN;
      default -> null;
    };
  }

  boolean isUnknown() {
    return this == UNKNOWN || this == FLOATING;
  }

  /** Gives this level to the channels in the mask. */
  void drive(Changes changes, long mask) {
    changes.set(mask, this == HIGH ? mask : 0, isUnknown() ? mask : 0);
    if (this == FLOATING) {
      changes.letFloat(mask);
    }
  }
}
