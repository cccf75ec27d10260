package dev.comseg.bench.drive.cosim;

import dev.comseg.bench.drive.cosim.DriverPorts.Line;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.drive.wiring.WiringFinder;
import dev.comseg.bench.text.Units;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import dev.comseg.waves.read.Capture;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A user's design with its clock, its reset and its ports known. It can be run many times. */
final class Driver {
  private static final long FASTEST_CLOCK = 2_000_000_000;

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
    return controls.unset().stream().map(Net::name).collect(Collectors.joining(", "));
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
