package dev.comseg.bench.run;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.chip.Profiles;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Quantities;
import dev.comseg.sim.Engine;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A board in words, as options, the head of a script and the comment in our VCD files all give it.
 * Each setting remembers where it was said, so that a refusal can point there.
 */
public final class Settings {
  /** The settings that a file may hold. */
  public static final List<String> IN_FILES =
      List.of(
          "chip",
          "bus",
          "panel",
          "rom",
          "fosc",
          "vdd",
          "v16",
          "analog",
          "i2c-address",
          "adapter-pins",
          "external-clock",
          "shl",
          "cut",
          "set");

  /** These may be given several times; of the others the last counts. */
  private static final List<String> REPEATABLE = List.of("cut", "set");

  /** These name a pin or an option that only some chips have. */
  private static final List<String> OF_SOME_CHIPS =
      List.of("rom", "v16", "external-clock", "shl", "cut");

  private record Setting(String name, String value, String place) {}

  private final List<Setting> settings = new ArrayList<>();
  private boolean moved;

  /** Adds a setting that was said at a place, such as {@code hello.bench:2} or {@code --bus}. */
  public Settings add(String name, String value, String place) {
    if (!REPEATABLE.contains(name)) {
      settings.removeIf(setting -> setting.name.equals(name));
    }
    settings.add(new Setting(name, value, place));
    return this;
  }

  public Settings overriddenBy(Settings others) {
    Settings both = new Settings();
    both.settings.addAll(settings);
    both.moved = moved || others.moved;
    if (others.moved && !others.has("fosc") && has("chip")) {
      both.settings.removeIf(setting -> setting.name.equals("fosc")); // it was that chip's
    }
    others.settings.forEach(setting -> both.add(setting.name, setting.value, setting.place));
    return both;
  }

  /** Returns these settings for another chip, which ignores those of pins that it lacks. */
  public Settings movedTo(Chip chip) {
    Settings copy = overriddenBy(new Settings().add("chip", chip.id(), "--chip"));
    copy.moved = true;
    return copy;
  }

  public boolean has(String name) {
    return settings.stream().anyMatch(setting -> setting.name.equals(name));
  }

  /**
   * Builds the setup.
   *
   * @param input the file to blame if no chip is named
   */
  public Setup toSetup(String input) {
    Setup setup = null;
    for (Setting setting : settings) {
      if (setting.name.equals("chip")) {
        setup = at(setting, () -> Setup.of(chip(setting.value)));
      }
    }
    if (setup == null) {
      throw new BadInputException(
          input,
          "the chip is not named; give --chip "
              + Names.either(Arrays.stream(Chip.values()).map(Chip::id).toList())
              + Profiles.ADVICE);
    }
    for (Setting setting : settings) {
      Setup before = setup;
      if (!moved || applies(setting, setup.chip())) {
        setup = at(setting, () -> apply(before, setting.name, setting.value));
      }
    }
    requireFit(setup);
    return setup;
  }

  /** A value that no chip takes is a mistake, and so applies to all. */
  private static boolean applies(Setting setting, Chip chip) {
    return !OF_SOME_CHIPS.contains(setting.name)
        || takes(chip, setting)
        || Arrays.stream(Chip.values()).noneMatch(other -> takes(other, setting));
  }

  private static boolean takes(Chip chip, Setting setting) {
    try {
      apply(Setup.of(chip), setting.name, setting.value);
      return true;
    } catch (IllegalArgumentException lacking) {
      return false;
    }
  }

  /** Finds a chip by any of its names. */
  public static Chip chip(String name) {
    return Chip.valueOf(Profiles.named(name).datasheet().name());
  }

  /**
   * Adds one by one the settings that must suit the others, so that a refusal points at its own.
   */
  private void requireFit(Setup whole) {
    if (!has("bus")) {
      return; // a capture's is not known yet
    }
    for (Setting setting : settings) {
      if (setting.name.equals("adapter-pins") && Adapters.of(whole.bus()).isEmpty()) {
        throw new BadInputException(
            setting.place,
            "the "
                + whole.bus().id()
                + " bus has no adapter to lay out; choose the bus "
                + Names.either(Adapters.ALL.stream().map(part -> part.bus().id()).toList()));
      }
    }
    Setup board = Setup.of(whole.chip()).withBus(whole.bus());
    for (String name : List.of("panel", "i2c-address", "cut")) {
      for (Setting setting : settings) {
        if (setting.name.equals(name) && (!moved || applies(setting, whole.chip()))) {
          Setup more = apply(board, name, setting.value);
          board = at(setting, () -> Plan.of(more)).setup();
        }
      }
    }
  }

  private static Setup apply(Setup setup, String name, String value) {
    return switch (name) {
      case "bus" -> setup.withBus(Names.bus(value));
      case "panel" -> setup.withPanel(value);
      case "rom" -> setup.withRom(value);
      case "fosc" -> setup.withFosc(Math.round(Quantities.hertz(value)));
      case "vdd" -> setup.withVdd(Quantities.volts(value));
      case "v16" -> setup.withV16(Quantities.volts(value));
      case "i2c-address" -> setup.withI2cAddress(Quantities.hexByte(value));
      case "adapter-pins" -> setup.withAdapterPins(value);
      case "analog" -> switchedOn(name, value, setup.withAnalog());
      case "external-clock" -> switchedOn(name, value, setup.withExternalClock());
      case "shl" ->
          setup.withShl(Names.find("level", value, List.of("0", "1"), level -> level).equals("1"));
      case "cut" -> setup.withCut(value.toLowerCase(Locale.ROOT));
      case "set" -> withParameter(setup, value);
      case "every-cycle" -> setup.withEveryCycle();
      case "cgrom" -> setup.withCgrom(Path.of(value));
      case "engine" ->
          setup.withEngine(
              Names.find(
                  "engine",
                  value,
                  List.of(Engine.values()),
                  engine -> engine.name().toLowerCase(Locale.ROOT)));
      default -> setup;
    };
  }

  /** Refuses a word such as "off" after a setting that its name alone switches on. */
  private static Setup switchedOn(String name, String value, Setup changed) {
    if (!List.of("", "yes", "on").contains(value.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(name + " takes no value; write it alone, or leave it out");
    }
    return changed;
  }

  private static Setup withParameter(Setup setup, String assignment) {
    String[] sides = assignment.strip().split("\\s*=\\s*|\\s+", 2);
    if (sides.length != 2) {
      throw new IllegalArgumentException(
          quote(assignment) + " sets nothing; write NAME=VALUE, as in rtn-step=0.03");
    }
    return setup.withParameter(sides[0], Quantities.withPrefix(sides[1]));
  }

  private static <T> T at(Setting setting, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(setting.place, String.valueOf(e.getMessage()));
    }
  }
}
