package dev.comseg.bench.chip;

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
      List.of(new Rs0012Profile(), new Ws0010Profile(), new Rw1067Profile());

  private Profiles() {}

  /** Finds a chip in any letter case, also by the names under which it is resold. */
  public static Profile named(String name) {
    for (Profile profile : ALL) {
      if (profile.datasheet().aliases().contains(name.toLowerCase(Locale.ROOT))) {
        return profile;
      }
    }
    return Names.find("chip", name, ALL, profile -> profile.datasheet().controller().id());
  }
}
