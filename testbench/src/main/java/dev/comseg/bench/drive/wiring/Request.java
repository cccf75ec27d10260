package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.spec.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the user has said about a wiring.
 *
 * @param map assignments of the form PIN=CHANNEL
 * @param buses those that the chip has, or the one that was asked for
 * @param address on I2C, if given
 * @param adapterPins if given
 * @param lacking the optional {@link Roles} that the module has no use for
 */
public record Request(
    List<String> map,
    List<Bus> buses,
    OptionalInt address,
    Optional<AdapterPins> adapterPins,
    Set<String> lacking) {

  private static final int CELLS_A_CONTROLLER = 80;

  /** Asks for one of some buses, on any chip. */
  public static Request among(List<Bus> buses, List<String> map) {
    return new Request(map, buses, OptionalInt.empty(), Optional.empty(), Set.of());
  }

  /** Asks for what the user's settings leave open. */
  public static Request of(Settings settings, List<String> map, String source) {
    Setup asked = settings.toSetup(source);
    Optional<AdapterPins> pins = asked.adapterPins().map(AdapterPins::parse);
    List<Bus> buses =
        asked.chip().buses().stream()
            .filter(bus -> pins.isEmpty() || Adapters.of(bus).isPresent())
            .toList();
    return new Request(
        map,
        settings.has("bus") ? List.of(asked.bus()) : buses,
        settings.has("i2c-address") ? OptionalInt.of(asked.i2cAddress()) : OptionalInt.empty(),
        pins,
        lackingOn(asked));
  }

  /** Adds an assignment of the form PIN=CHANNEL. */
  public Request with(String assignment) {
    List<String> more = Stream.concat(map.stream(), Stream.of(assignment)).toList();
    return new Request(more, buses, address, adapterPins, lacking);
  }

  /** Where the chip leaves a choice, other chips' buses are tried too, to say what was found. */
  boolean considers(Bus bus) {
    return buses.size() > 1 || buses.contains(bus);
  }

  private static Set<String> lackingOn(Setup setup) {
    Plan plain = Plan.of(Setup.of(setup.chip()));
    Set<String> roles = new HashSet<>();
    if (!plain.limits().has(Span.SHORTEST_OSC_PERIOD)) {
      roles.add(Roles.OSC1);
      roles.addAll(Roles.EXTENSION);
    }
    if (plain.datasheet().has(Trait.NO_RESET_PIN)) {
      roles.add(Pin.RESETB.name());
    }
    if (plain.datasheet().has(Trait.NO_CHIP_SELECT)
        && setup.panel().columns() * setup.panel().rows() <= CELLS_A_CONTROLLER) {
      roles.add(Pin.CSB.name());
    }
    return roles;
  }
}
