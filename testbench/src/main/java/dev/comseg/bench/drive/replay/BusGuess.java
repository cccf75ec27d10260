package dev.comseg.bench.drive.replay;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the bus from the roles that a capture's channels have. */
record BusGuess(String file, ChannelMap map) {
  /** The display's own pins come before those of a backpack in front of them. */
  private static final List<Bus> PREFERENCE =
      Stream.concat(
              Stream.of(
                  Bus.M6800_8,
                  Bus.M6800_4,
                  Bus.I8080_8,
                  Bus.I8080_4,
                  Bus.SPI,
                  Bus.SPI4,
                  Bus.SPI3,
                  Bus.I2C),
              Adapters.ALL.stream().map(Adapter::bus))
          .toList();

  private static final int OPTIONAL = Lines.RW | Lines.RDB | Lines.SDO;

  /** Returns the first of some buses for which every needed channel is there. */
  Optional<Bus> among(List<Bus> buses) {
    for (Bus bus : PREFERENCE) {
      // Three lines that are CSB, SCL and SDA may be serial; without CSB they are I2C.
      boolean evident =
          !Lines.isSerial(bus) || map.has("SDI") || (map.has("CSB") && !buses.contains(Bus.I2C));
      if (buses.contains(bus) && evident && missing(bus).isEmpty()) {
        return Optional.of(bus);
      }
    }
    return Optional.empty();
  }

  Bus forChip(Chip chip) {
    Optional<Bus> bus = among(chip.buses());
    if (bus.isPresent()) {
      return bus.get();
    }
    Optional<Bus> other = among(PREFERENCE);
    if (other.isPresent()) {
      throw new BadInputException(
          file,
          "its channels make an "
              + other.get().id()
              + " bus, which the "
              + chip
              + " does not have; check --chip");
    }
    throw refusal("the bus cannot be told from the channels", closest(chip.buses()));
  }

  void require(Bus bus) {
    if (!missing(bus).isEmpty()) {
      throw refusal("the " + bus.id() + " bus needs " + String.join(", ", missing(bus)), bus);
    }
  }

  /** Returns the role that plays a pin, which a capture may know under another name. */
  String roleFor(Pin pin) {
    if (map.has(pin.name())) {
      return pin.name();
    }
    return pin == Pin.SDI ? Pin.SDA.name() : pin == Pin.E ? Roles.E1 : pin.name();
  }

  /** Returns the option that would complete the likeliest bus, with spare channels as examples. */
  String mapToType(List<Bus> buses) {
    return mapFor(closest(buses));
  }

  private String mapFor(Bus bus) {
    List<String> spare =
        map.spare(Lines.pinsIn(Adapters.atHost(bus)).stream().map(this::roleFor).toList());
    List<String> pairs = new ArrayList<>();
    for (String role : missing(bus)) {
      boolean usable =
          pairs.size() < spare.size() && spare.get(pairs.size()).matches("[\\w .\\[\\]]{1,40}");
      pairs.add(role + "=" + (usable ? spare.get(pairs.size()) : "NAME"));
    }
    String option = String.join(",", pairs);
    return "--map " + (option.matches("[\\w=,.]*") ? option : "'" + option + "'");
  }

  private Bus closest(List<Bus> buses) {
    Bus closest = Bus.M6800_4;
    int mostKnown = 0;
    for (Bus bus : List.of(Bus.M6800_4, Bus.I8080_4, Bus.SPI, Bus.SPI3, Bus.I2C)) {
      int known = needed(bus).size() - missing(bus).size();
      if (buses.contains(bus) && known > mostKnown) {
        closest = bus;
        mostKnown = known;
      }
    }
    return closest;
  }

  private BadInputException refusal(String cause, Bus bus) {
    return new BadInputException(
        file, cause + "; it has " + map.listed() + ". Say which is which, as in " + mapFor(bus));
  }

  private List<String> missing(Bus bus) {
    return needed(bus).stream().filter(pin -> !map.has(roleFor(pin))).map(Pin::name).toList();
  }

  /** The control lines come first, as people list them. */
  private static List<Pin> needed(Bus bus) {
    List<Pin> pins = Lines.pinsIn(Adapters.atHost(bus) & ~OPTIONAL & ~Lines.DB);
    pins.addAll(Lines.pinsIn(Adapters.atHost(bus) & Lines.DB));
    return pins;
  }
}
