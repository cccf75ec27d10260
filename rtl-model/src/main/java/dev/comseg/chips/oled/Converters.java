package dev.comseg.chips.oled;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The switching of the RS0012's two converters. Their coil, capacitors and comparators are analog,
 * and belong to the board.
 */
final class Converters {
  private static final String SAFEGUARD =
      "it is read as a period begins; caught changing, it gives one period of another length";

  private Converters() {}

  /** Describes the converters and their pins, in a chip's scope that has the oscillator. */
  static void describe(Scope chip, Rs0012Decoder settings) {
    // Comparators: FB has reached VBREF; V16 has reached the pump's 7.2 V.
    Signal fbHigh = chip.input("fb", 1);
    Signal pumpFull = chip.input("pump_full", 1);
    Scope scope = chip.child("converters");
    Signal dc1 = scope.synchronise("dc1", settings.dc1);
    Signal dc2 = scope.synchronise("dc2", settings.dc2);

    PowerClock boost =
        new PowerClock(scope.child("boost"), dc1, scope.crossing("dc", settings.dc, SAFEGUARD));
    chip.output("pck1", boost.clock());
    chip.output("gdr", boost.gated("gdr", dc2.not().and(fbHigh.not())));

    PowerClock pump =
        new PowerClock(scope.child("pump"), dc2, scope.crossing("pcyc", settings.pcyc, SAFEGUARD));
    chip.output("pck2", pump.clock());
    PowerClock.Phases phases = pump.twoPhases(dc1.not().and(pumpFull.not()));
    chip.output("ka", phases.first());
    chip.output("kb", phases.second());
  }
}
