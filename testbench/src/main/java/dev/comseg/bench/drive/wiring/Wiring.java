package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.adapter.AdapterPins;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.run.Connections;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How some channels reach the display.
 *
 * @param channels for each of the {@link Roles} in use, the index of its channel
 * @param labels the same, by the names that {@code --map} takes
 * @param address of the display or its adapter, if I2C traffic shows it
 * @param adapterPins if traffic through an adapter shows them
 * @param inferred whether activity chose any of the channels
 * @param remarks whole sentences on what was assumed or left out
 */
public record Wiring(
    Bus bus,
    Map<String, Integer> channels,
    Map<String, String> labels,
    OptionalInt address,
    Optional<AdapterPins> adapterPins,
    boolean inferred,
    List<String> remarks) {

  /** Returns the board of the user's settings, completed by what was found. */
  public Setup setup(Settings given, String source) {
    Settings found = new Settings().add("bus", bus.id(), source);
    address.ifPresent(value -> found.add("i2c-address", Units.hex(value), source));
    adapterPins.ifPresent(pins -> found.add("adapter-pins", pins.toString(), source));
    return found.overriddenBy(given).toSetup(source);
  }

  /** Returns the fault, if the user gave the adapter another layout than the traffic is for. */
  public Optional<Fault> misfitOn(Setup setup) {
    return adapterPins
        .filter(found -> !found.equals(Plan.of(setup).adapterPins()))
        .map(
            found ->
                Fault.warning(
                    Rule.CROSSED_LINES,
                    "",
                    "The firmware is likely written for another layout of the adapter than this board's",
                    "Its writes are a start-up and text only with " + found + ".",
                    "Give its library this board's pins; or if that is the board's layout after all, leave --adapter-pins out."));
  }

  /** Returns what a report says of this wiring on a board. */
  public Connections on(Setup setup) {
    List<String> all = new ArrayList<>(remarks);
    String second = labels.get(Roles.E2);
    if (second != null && !Plan.of(setup).chipset().hasTwoControllers()) {
      all.add(
          BadInputException.quote(second)
              + " is a second E, and what it strobes is ignored: a "
              + setup.panel()
              + " panel has one controller. Give the --panel that has two, such as 40x4.");
    }
    return new Connections(labels, inferred, all);
  }
}
