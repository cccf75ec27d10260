package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.Atmega328p;
import dev.comseg.avr.core.Crash;
import dev.comseg.avr.image.Image;
import dev.comseg.avr.peripheral.PortPin;
import dev.comseg.bench.Time;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.UndecidedWiring;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.drive.wiring.WiringFinder;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.read.Capture;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds the display's pins, by giving the activity of a {@link Survey} to the wiring's finder. */
final class PinFinder {
  private static final long FIRST_SURVEY = Time.ms(2_000);

  /** Some sketches wait for seconds before they touch the display. */
  private static final long LONG_SURVEY = Time.ms(10_000);

  private static final List<PortPin> PINS = List.of(PortPin.values());
  private static final List<PortPin> TWI = List.of(PortPin.SCL, PortPin.SDA);
  private static final List<Adapter> STAND_INS =
      Adapters.ALL.stream().filter(adapter -> Adapters.isI2c(adapter.bus())).toList();

  private final String name;
  private final Image image;
  private final FirmwareOptions options;
  private final Request request;
  private final double vdd;
  private final Map<PortPin, String> givenNames = new EnumMap<>(PortPin.class);
  private @Nullable Survey survey;
  private boolean crashed;

  PinFinder(String name, Image image, Settings settings, FirmwareOptions options) {
    this.name = name;
    this.image = image;
    this.options = options;
    vdd = settings.toSetup(name).vdd();
    request = Request.of(settings, options.live().map().stream().map(this::toPort).toList(), name);
  }

  /** Returns a wiring with no pins if the firmware moves too few to be driving a display. */
  Wiring find() {
    Adapter standIn =
        STAND_INS.stream()
            .filter(adapter -> request.buses().equals(List.of(adapter.bus())))
            .findFirst()
            .orElse(STAND_INS.get(0));
    Wiring found = attempt(standIn, /* pulledUp= */ false, FIRST_SURVEY);
    // A driver that reads its adapter's registers talks nonsense to another kind.
    for (Adapter other : STAND_INS) {
      if (!other.equals(standIn) && busyPins().containsAll(TWI) && !suits(found, standIn)) {
        Wiring next = attempt(other, /* pulledUp= */ false, FIRST_SURVEY);
        if (suits(next, other)) {
          found = next;
          standIn = other;
        }
      }
    }
    if (found == null && !crashed) {
      found = attempt(standIn, /* pulledUp= */ true, FIRST_SURVEY);
    }
    // Until a line has moved, its pin is a guess. While RS is still, no text has been seen.
    List<String> still = found == null ? List.of() : stillRoles(found);
    long longer =
        Math.max(
            found == null || still.contains("RS") ? LONG_SURVEY : 0, options.live().duration());
    if ((found == null || !still.isEmpty()) && longer > FIRST_SURVEY && !crashed) {
      Wiring next = attempt(standIn, /* pulledUp= */ false, longer);
      found = next != null ? next : found;
    }
    return found != null ? named(found) : unwired();
  }

  private List<String> stillRoles(Wiring wiring) {
    List<String> roles = new ArrayList<>();
    wiring
        .channels()
        .forEach(
            (role, pin) -> {
              if (survey != null
                  && !survey.hasMoved(pin)
                  && !givenNames.containsKey(PINS.get(pin))) {
                roles.add(role);
              }
            });
    return roles;
  }

  private List<PortPin> busyPins() {
    return survey == null ? List.of() : survey.busyPins();
  }

  /** Whether a wiring needs no adapter on I2C, or has its outputs from the one that stood in. */
  private static boolean suits(@Nullable Wiring wiring, Adapter standIn) {
    return wiring != null
        && (STAND_INS.stream().noneMatch(adapter -> adapter.bus() == wiring.bus())
            || (wiring.bus() == standIn.bus() && wiring.adapterPins().isPresent()));
  }

  private @Nullable Wiring attempt(Adapter standIn, boolean pulledUp, long duration) {
    List<Integer> addresses =
        request.address().isPresent() ? List.of(request.address().getAsInt()) : standIn.addresses();
    List<Capture.Channel> channels =
        PINS.stream().map(pin -> new Capture.Channel("", pin.name(), -1)).toList();
    try {
      return WiringFinder.find(
          name,
          channels,
          request,
          (pins, sink) ->
              run(
                  new Survey(options.inputs(), vdd, standIn, addresses, pulledUp, pins, sink),
                  duration));
    } catch (UndecidedWiring e) {
      if (e.isTie()) {
        throw e;
      }
      return null;
    }
  }

  private void run(Survey next, long duration) {
    survey = next;
    try {
      new Atmega328p(image, options.hertz(), vdd, next).runUntil(duration);
    } catch (Crash e) {
      crashed = true; // the run itself reports it, if it gets so far
    }
  }

  private Wiring unwired() {
    List<PortPin> busyPins = busyPins();
    if (!crashed && (busyPins.size() > 1 || !request.map().isEmpty())) {
      throw new BadInputException(
          name,
          "the display's pins cannot be told from what the firmware does"
              + (busyPins.isEmpty()
                  ? ""
                  : " on " + String.join(", ", busyPins.stream().map(this::nameOf).toList()))
              + "; give them all, as in --map RS=12,E=11,DB4=5,DB5=4,DB6=3,DB7=2");
    }
    return new Wiring(
        request.buses().get(0),
        Map.of(),
        Map.of(),
        OptionalInt.empty(),
        Optional.empty(),
        false,
        List.of());
  }

  /** The finder knows the pins by their ports, since to it A0 is a name for RS. */
  private String toPort(String assignment) {
    String[] sides = assignment.split("=", 2);
    if (sides.length != 2) {
      throw new BadInputException(
          "--map",
          BadInputException.quote(assignment) + " is not PIN=NUMBER; write as in --map RS=12,E=11");
    }
    PortPin pin = InputVoltages.pin("--map", sides[1]);
    givenNames.put(
        pin, sides[1].strip().equalsIgnoreCase(pin.name()) ? pin.name() : pin.arduinoName());
    return sides[0] + "=" + pin.name();
  }

  private Wiring named(Wiring found) {
    Map<String, String> labels = new LinkedHashMap<>();
    found.channels().forEach((role, index) -> labels.put(role, nameOf(PINS.get(index))));
    List<String> remarks = new ArrayList<>(found.remarks());
    List<String> still = stillRoles(found);
    if (!still.isEmpty()) {
      remarks.add(
          "Guessed, as any output that stays low would fit: " + String.join(", ", still) + ".");
    }
    Integer rs = found.channels().get("RS");
    long firstText = rs == null || survey == null ? 0 : survey.firstHigh(rs);
    if (firstText > options.live().duration()) {
      remarks.add(
          "The first text comes after "
              + Units.span(firstText)
              + "; give a longer --for to see it.");
    }
    return new Wiring(
        found.bus(),
        found.channels(),
        labels,
        found.address(),
        found.adapterPins(),
        found.inferred(),
        remarks);
  }

  /** Speaks as the user did; or else of ports if the source is known, and is no sketch. */
  private String nameOf(PortPin pin) {
    boolean plainC =
        !image.sources().paths().isEmpty()
            && image.sources().paths().stream().noneMatch(path -> path.contains("cores"));
    boolean ports =
        givenNames.isEmpty()
            ? plainC
            : givenNames.values().stream().anyMatch(n -> n.startsWith("P"));
    return givenNames.getOrDefault(pin, ports ? pin.name() : pin.arduinoName());
  }
}
