package dev.comseg.bench.drive.replay;

import dev.comseg.bench.text.Names;
import dev.comseg.waves.read.Capture.Channel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a recorded channel can be to the board: one of its pins, or one of a few more lines. */
final class Roles {
  /** The two strobes of a module with two controllers and no chip selects. */
  static final String E1 = "E1";

  static final String E2 = "E2";

  /** The RW1067's clock, and its lines to the extension drivers. These are judged, not played. */
  static final String OSC1 = "OSC1";

  static final List<String> EXTENSION = List.of("CL1", "CL2", "D", "M");

  private static final List<String> PREFIXES = List.of("LCD", "OLED");

  private Roles() {}

  /** Returns the role that a name such as {@code en}, {@code R/W} or {@code LCD_D4} stands for. */
  static Optional<String> named(String name) {
    String plain = plain(name);
    if (plain.equals("EN1") || plain.equals("EN2")) {
      return Optional.of("E" + plain.charAt(2));
    }
    if (plain.equals(E1) || plain.equals(E2) || plain.equals(OSC1) || EXTENSION.contains(plain)) {
      return Optional.of(plain);
    }
    return Names.pinCalled(plain).map(Enum::name);
  }

  /**
   * Returns the role of a channel.
   *
   * @param vectorWidth of the vector that it is a bit of
   */
  static Optional<String> of(Channel channel, int vectorWidth) {
    if (channel.bit() < 0) {
      return named(channel.name());
    }
    if (!isDataBus(channel.name())) {
      return vectorWidth == 1 ? named(channel.name()) : Optional.empty();
    }
    return dataBit(channel, vectorWidth);
  }

  static boolean isDataBus(String name) {
    return List.of("DB", "D", "DATA").contains(plain(name));
  }

  /** A vector of four is DB7..DB4, however its bits are numbered. */
  static Optional<String> dataBit(Channel channel, int vectorWidth) {
    int bit = vectorWidth == 4 && channel.bit() < 4 ? channel.bit() + 4 : channel.bit();
    return bit < Byte.SIZE && vectorWidth <= Byte.SIZE ? Optional.of("DB" + bit) : Optional.empty();
  }

  private static String plain(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    for (String prefix : PREFIXES) {
      plain = plain.startsWith(prefix) ? plain.substring(prefix.length()) : plain;
    }
    return plain;
  }
}
