package dev.comseg.bench.text;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Looks up what users name, in any letter case, or says what there is to choose from. */
public final class Names {
  private Names() {}

  public static Bus bus(String name) {
    return find("bus", name, List.of(Bus.values()), Bus::id);
  }

  /** Finds a pin under any of its usual names. */
  public static Optional<Pin> pinCalled(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replace("_", "");
    String usual =
        switch (plain) {
          case "A0" -> "RS";
          case "RWB", "RNW" -> "RW";
          case "EN", "ENABLE" -> "E";
          case "WR", "WRN" -> "WRB";
          case "RD", "RDN" -> "RDB";
          case "CS", "CS1", "CS1B", "CSN", "NCS", "SS" -> "CSB";
          case "CS2B" -> "CS2";
          case "SCLK", "SCK" -> "SCL";
          case "SID", "MOSI" -> "SDI";
          case "MISO" -> "SDO";
          // A plain RESET is often active high, so it is not taken for this pin.
          case "XRESET", "RESETN", "RSTB", "RSTN", "NRST" -> "RESETB";
          default -> plain.matches("D[0-7]") ? "DB" + plain.charAt(1) : plain;
        };
    return Arrays.stream(Pin.values()).filter(pin -> pin.name().equals(usual)).findFirst();
  }

  public static Pin pin(String name) {
    String strap =
        switch (name.toUpperCase(Locale.ROOT)) {
          case "CLS" -> "write external-clock among the settings";
          case "SHL" -> "write shl 0 among the settings";
          case "MS", "IM0", "IM1", "PSB" -> "the bus and the panel decide it";
          default -> "";
        };
    if (!strap.isEmpty()) {
      throw new IllegalArgumentException(name + " is strapped on the board; " + strap);
    }
    return pinCalled(name).orElseGet(() -> find("pin", name, List.of(Pin.values()), Pin::name));
  }

  public static Rule rule(String name) {
    return find("rule", name, List.of(Rule.values()), Rule::id);
  }

  /**
   * Returns the choice with a name.
   *
   * @throws IllegalArgumentException listing the choices
   */
  public static <T> T find(String kind, String name, List<T> choices, Function<T, String> nameOf) {
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      if (nameOf.apply(choice).equalsIgnoreCase(name)) {
        return choice;
      }
      names.add(nameOf.apply(choice));
    }
    throw new IllegalArgumentException(
        "there is no " + kind + " " + quote(name) + "; use one of " + String.join(", ", names));
  }

  /** Writes "a, b or c". */
  public static String either(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }
}
