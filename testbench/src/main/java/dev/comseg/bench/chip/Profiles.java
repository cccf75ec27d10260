package dev.comseg.bench.chip;

import dev.comseg.bench.chip.hd44780.Hd44780Profile;
import dev.comseg.bench.chip.hd44780.St7066uProfile;
import dev.comseg.bench.chip.lcd.Rw1067Profile;
import dev.comseg.bench.chip.oled.Rs0012Profile;
import dev.comseg.bench.chip.oled.Ws0010Profile;
import dev.comseg.bench.profile.Profile;
import dev.comseg.bench.text.Names;
import java.util.List;
import java.util.Locale;

/** Every controller that comseg knows. */
public final class Profiles {
  public static final List<Profile> ALL =
      List.of(
          new Rs0012Profile(),
          new Ws0010Profile(),
          new Rw1067Profile(),
          new Hd44780Profile(),
          new St7066uProfile());

  /** Ends a message that lists the chips. Few owners of a module know what is under its blob. */
  public static final String ADVICE = " (a common Arduino LCD, such as a 1602 or 2004, is hd44780)";

  private Profiles() {}

  /** Finds a chip in any letter case, also by the names under which it is resold. */
  public static Profile named(String name) {
    for (Profile profile : ALL) {
      if (profile.datasheet().aliases().contains(name.toLowerCase(Locale.ROOT))) {
        return profile;
      }
    }
    try {
      return Names.find("chip", name, ALL, profile -> profile.datasheet().controller().id());
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(unknown.getMessage() + ADVICE, unknown);
    }
  }
}
