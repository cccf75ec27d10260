package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import java.util.ArrayList;
import java.util.List;

/** What a channel can be to the board: a {@link Pin}, by its name, or one of a few more lines. */
public final class Roles {
  /** The two strobes of a module with two controllers and no chip selects. */
  public static final String E1 = "E1";

  public static final String E2 = "E2";

  /** The RW1067's clock, and its lines to the extension drivers. These are judged, not played. */
  public static final String OSC1 = "OSC1";

  public static final List<String> EXTENSION = List.of("CL1", "CL2", "D", "M");

  /** In the order in which people list them. */
  static final List<String> LISTED =
      List.of(
          "RS RW E E2 WRB RDB CSB CS2 SCL SDI SDO SDA RCLK DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RESETB OSC1 CL1 CL2 D M"
              .split(" ", -1));

  private static final int OPTIONAL = Lines.RW | Lines.RDB | Lines.SDO;

  private Roles() {}

  static boolean isParallel(Bus bus) {
    return (Adapters.atHost(bus) & Lines.DB) != 0;
  }

  /** Returns the roles that a bus cannot do without, the control lines first. */
  static List<String> neededBy(Bus bus) {
    List<String> roles = namesOf(Adapters.atHost(bus) & ~OPTIONAL & ~Lines.DB);
    roles.addAll(namesOf(Adapters.atHost(bus) & Lines.DB));
    return roles;
  }

  /** Returns the roles that a bus uses if they are there. */
  static List<String> optionalOn(Bus bus) {
    int selects = Adapters.of(bus).isPresent() ? 0 : Lines.CSB | Lines.CS2;
    return namesOf((Adapters.atHost(bus) & OPTIONAL) | selects | Lines.RESETB);
  }

  static boolean isData(String role) {
    return role.startsWith("DB");
  }

  private static List<String> namesOf(int lines) {
    List<String> names = new ArrayList<>();
    for (Pin pin : Lines.pinsIn(lines)) {
      names.add(pin.name());
    }
    return names;
  }
}
