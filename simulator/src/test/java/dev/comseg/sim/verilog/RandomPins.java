package dev.comseg.sim.verilog;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Net;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Wiggles every input of a chip, with no regard for its protocols or its timing. */
final class RandomPins {
  /** Pins that would keep the chip from doing much if they were not mostly at these levels. */
  private static final Map<String, Integer> USUAL =
      Map.of("resetb", 1, "xreset", 1, "ms", 1, "cls", 1, "csb", 0, "psb", 1, "im1", 0, "im0", 0);

  private final Simulation simulation;
  private final Random random;
  private final List<Probe> busy = new ArrayList<>();
  private final List<String> straps = new ArrayList<>();

  RandomPins(Simulation simulation, Design chip, String clock, long seed) {
    this.simulation = simulation;
    random = new Random(seed);
    for (Net net : Internals.netlistOf(chip).nets()) {
      if (net.kind() == Net.Kind.INPUT && USUAL.containsKey(net.name())) {
        straps.add(net.name());
      } else if (net.kind() == Net.Kind.INPUT && !net.name().equals(clock)) {
        busy.add(simulation.probe(net.path()));
      }
    }
    straps.forEach(strap -> simulation.probe(strap).preset(USUAL.get(strap)));
  }

  /** Makes so many changes, a quarter of which are followed by up to two clocks of 1 MHz. */
  void wiggle(int changes) {
    for (int i = 0; i < changes; i++) {
      Probe pin = busy.get(random.nextInt(busy.size()));
      // Short numbers are as likely as long ones, because most instructions begin with zeros.
      pin.set(pin.width() == 1 ? pin.get() ^ 1 : random.nextInt(2 << random.nextInt(pin.width())));
      if (random.nextInt(4) == 0) {
        simulation.runUntil(simulation.now() + random.nextInt(2_000_000));
      }
    }
  }

  /** Wiggles with each strap at its other level in turn, and then with all at random ones. */
  void wiggleUnderEveryStrap(int changes) {
    for (String strap : straps) {
      simulation.probe(strap).set(USUAL.get(strap) ^ 1);
      wiggle(changes);
      simulation.probe(strap).set(USUAL.get(strap));
      wiggle(changes);
    }
    for (int round = 0; round < 16; round++) {
      straps.forEach(
          s ->
              simulation
                  .probe(s)
                  .set(
                      s.startsWith("im") || random.nextInt(4) == 0
                          ? random.nextInt(2)
                          : USUAL.get(s)));
      wiggle(changes);
    }
  }
}
