package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.drive.cosim.DriverPorts.Line;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.UndecidedWiring;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.drive.wiring.WiringFinder;
import dev.comseg.bench.drive.yosys.HdlFiles;
import dev.comseg.bench.text.Units;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.waves.read.Capture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A user's design with its clock, its reset and its ports known. It can be run many times. */
final class Driver {
  private static final long FASTEST_CLOCK = 2_000_000_000;
  private static final int MOST_NAMED = 6;

  private final Design design;
  private final long hertz;
  private final Controls controls;
  private final List<Line> lines;

  /**
   * Finds the clock and the reset.
   *
   * @throws IllegalArgumentException if the settings do not fit the design
   */
  Driver(Design design, DriverSettings settings) {
    hertz = settings.hertz();
    if (hertz < 1 || hertz > FASTEST_CLOCK) {
      throw new IllegalArgumentException("the driver's clock must be from 1 Hz to 2 GHz");
    }
    this.design = design;
    Netlist netlist = Internals.netlistOf(design);
    controls = Controls.of(netlist, settings);
    lines = DriverPorts.linesOf(netlist);
  }

  /** Finds the display's pins: by name, or else by running the driver alone for up to a time. */
  Wiring findWiring(String name, Request request, long time) {
    Wiring found;
    try {
      found = search(name, request, time);
    } catch (UndecidedWiring e) {
      List<String> bytes =
          portNames().distinct().filter(port -> widthOf(port) == Byte.SIZE).toList();
      if (!request.map().isEmpty() || bytes.size() != 1) {
        throw e;
      }
      try {
        return search(name, request.with("DB=" + bytes.get(0)), time);
      } catch (UndecidedWiring stillOpen) {
        throw e; // the port may be no data bus at all
      }
    }
    boolean guessed = found.inferred() && request.map().isEmpty();
    Optional<String> bus = guessed ? dataPort(found) : Optional.empty();
    return bus.isEmpty() ? found : search(name, request.with("DB=" + bus.get()), time);
  }

  /**
   * Activity cannot place a data line that never moves, nor order them when there is little text.
   * If most of them are on one port that is as wide as the bus, that port is the bus, in order.
   */
  private Optional<String> dataPort(Wiring wiring) {
    List<String> ports = new ArrayList<>();
    wiring
        .channels()
        .forEach(
            (role, channel) -> {
              if (role.startsWith("DB")) {
                ports.add(lines.get(channel).channel().name());
              }
            });
    for (String port : ports) {
      int used = Collections.frequency(ports, port);
      long width = widthOf(port);
      if (width == ports.size() && used > width / 2) {
        return Optional.of(port);
      }
    }
    return Optional.empty();
  }

  /** Returns the port of each line. */
  private Stream<String> portNames() {
    return lines.stream().map(line -> line.channel().name());
  }

  private long widthOf(String port) {
    return portNames().filter(port::equals).count();
  }

  private Wiring search(String name, Request request, long time) {
    return WiringFinder.find(
        name,
        lines.stream().map(Line::channel).toList(),
        request,
        (channels, sink) -> playAlone(channels, sink, time));
  }

  /** Says what is done with the inputs. */
  String describe() {
    String resets =
        controls.resets().stream().map(Object::toString).collect(Collectors.joining("; "));
    return "Driver %s: clock %s at %s; %s%s."
        .formatted(
            design.name(),
            controls.clock().name(),
            Units.hertz((double) hertz),
            resets.isEmpty() ? "no reset" : "reset " + resets,
            unsetInputs().isEmpty() ? "" : "; held at 0: " + unsetInputs());
  }

  String unsetInputs() {
    return controls.unset().stream().map(this::unsetPartOf).collect(Collectors.joining(", "));
  }

  /** Names some of the signals that the sources declare and never assign. */
  String unassignedSignals() {
    return Internals.netlistOf(design).nets().stream()
        .filter(HdlFiles::isUnassigned)
        .limit(MOST_NAMED)
        .map(net -> net.path().substring(design.name().length() + 1))
        .collect(Collectors.joining(", "));
  }

  private String unsetPartOf(Net input) {
    boolean resets = controls.resets().stream().anyMatch(reset -> reset.input() == input);
    return (resets ? "the rest of " : "") + input.name();
  }

  List<Line> lines(int[] channels) {
    return IntStream.of(channels).mapToObj(lines::get).toList();
  }

  RunningDriver powerOn(boolean everyCycle) {
    return new RunningDriver(design, hertz, controls, everyCycle);
  }

  /** With no display, every two-way pin reads 0: never busy, and every byte acknowledged. */
  private void playAlone(int[] channels, Capture.Sink sink, long time) {
    RunningDriver alone = powerOn(/* everyCycle= */ false);
    Leads leads = new Leads(alone, lines(channels));
    do {
      if (leads.hasMoved()) {
        leads.read();
        sink.levels(alone.now(), leads.high(), leads.floating());
      }
    } while (alone.runUntil(time));
  }
}
