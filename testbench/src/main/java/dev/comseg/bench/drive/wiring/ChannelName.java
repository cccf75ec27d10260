package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What one name says, such as {@code o_lcd_rs}.
 *
 * @param role {@link #DATA_BUS} for a name such as {@code data_out}
 * @param saysDisplay it has a word such as LCD
 * @param hasAffix it has a word such as OUT or PIN
 * @param isVague it has a word that we do not know, as {@code spi_en} does
 */
record ChannelName(String role, boolean saysDisplay, boolean hasAffix, boolean isVague) {
  static final String DATA_BUS = "DB";

  private static final Pattern DISPLAY =
      Pattern.compile("(C?LCD|OLED|LCM|DISPLAY|DISP)(1602|2004|16X2)?|HD44780");
  private static final Pattern SEPARATORS = Pattern.compile("[^A-Z0-9]+");

  /** Words that say how a signal is declared, and not what it is. SF_D is a Spartan-3E's bus. */
  private static final Set<String> AFFIXES =
      Set.of(
          "O", "IO", "OUT", "PIN", "PINS", "PAD", "PORT", "BUS", "SIG", "WIRE", "REG", "TB", "SF");

  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("EN1", Roles.E1),
          Map.entry("EN2", Roles.E2),
          Map.entry("ENABLE1", Roles.E1),
          Map.entry("ENABLE2", Roles.E2),
          Map.entry("ENA", "E"),
          Map.entry("REGSEL", "RS"),
          Map.entry("REGISTERSELECT", "RS"),
          Map.entry("READWRITE", "RW"),
          Map.entry("SRCLK", "SCL"),
          Map.entry("SHCP", "SCL"),
          Map.entry("SER", "SDI"),
          Map.entry("LATCH", "RCLK"),
          Map.entry("STCP", "RCLK"));

  private static final Set<String> DATA_BUSES = Set.of("DB", "D", "DATA", "DAT", "DATABUS");

  /** Reads the name of a single line, or with {@code isVector} of several. */
  static Optional<ChannelName> of(String name, boolean isVector) {
    String upper = name.toUpperCase(Locale.ROOT);
    String rest = DISPLAY.matcher(upper).replaceAll("_");
    boolean saysDisplay = !rest.equals(upper);
    List<String> words = new ArrayList<>(List.of(SEPARATORS.split(rest, -1)));
    words.removeIf(String::isEmpty);
    Optional<String> role = roleOf(String.join("", words), isVector);
    boolean hasAffix = role.isEmpty() && words.removeAll(AFFIXES);
    if (hasAffix) {
      role = roleOf(String.join("", words), isVector);
    }
    if (role.isPresent() || words.size() < 2) {
      return role.map(found -> new ChannelName(found, saysDisplay, hasAffix, false));
    }
    return roleOf(words.get(words.size() - 1), isVector)
        .map(found -> new ChannelName(found, saysDisplay, hasAffix, true));
  }

  private static Optional<String> roleOf(String word, boolean isVector) {
    if (isVector) {
      return DATA_BUSES.contains(word) ? Optional.of(DATA_BUS) : Optional.empty();
    }
    if (List.of(Roles.E1, Roles.E2, Roles.OSC1).contains(word) || Roles.EXTENSION.contains(word)) {
      return Optional.of(word);
    }
    return Optional.ofNullable(ALIASES.get(word))
        .or(() -> Names.pinCalled(word.replace("DATA", "DB")).map(Enum::name));
  }
}
