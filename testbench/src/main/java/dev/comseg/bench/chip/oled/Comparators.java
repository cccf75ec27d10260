package dev.comseg.bench.chip.oled;

import dev.comseg.bench.analog.Boost;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Socket;
import dev.comseg.sim.Probe;

/** Tells an RS0012's logic whether V16 has reached the target of each converter. */
final class Comparators {
  static final double PUMP_VOLTS = 7.2;

  private final Probe fb;
  private final Probe pumpFull;
  private final double boostVolts;

  Comparators(Site site) {
    fb = site.simulation().probe(Socket.inputOf(site.scope(), "fb"));
    pumpFull = site.simulation().probe(Socket.inputOf(site.scope(), "pump_full"));
    boostVolts = Boost.target(site.spec());
  }

  void compare(double v16) {
    drive(fb, v16 >= boostVolts);
    drive(pumpFull, v16 >= PUMP_VOLTS);
  }

  private static void drive(Probe input, boolean high) {
    if (input.isHigh() != high) {
      input.set(high ? 1 : 0);
    }
  }
}
