package dev.comseg.chips.oled;

import dev.comseg.chips.core.ScanInputs;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The switching of the RS0012's two converters. Their coil, capacitors and comparators are analog,
 * and belong to the board.
 */
final class Converters {
  /** PCK1, and the boost converter's gate drive. */
  final Signal pck1;

  final Signal gdr;

  /** PCK2, and the pump's KA and KB. */
  final Signal pck2;

  final PowerClock.Phases phases;

  /**
   * Describes the converters, in a scope that has the oscillator.
   *
   * @param fbHigh a comparator: FB has reached VBREF
   * @param pumpFull a comparator: V16 has reached the pump's 7.2 V
   */
  Converters(Scope scope, Rs0012Decoder settings, Signal fbHigh, Signal pumpFull) {
    Signal dc1 = scope.synchronise("dc1", settings.dc1);
    Signal dc2 = scope.synchronise("dc2", settings.dc2);
    // The converters keep their own time, so their dividers are taken on every clock.
    ScanInputs inputs = new ScanInputs(scope, Signal.HIGH, Signal.HIGH);

    PowerClock boost = new PowerClock(scope.child("boost"), dc1, inputs.setting("dc", settings.dc));
    pck1 = boost.clock();
    gdr = boost.gated("gdr", dc2.not().and(fbHigh.not()));

    PowerClock pump =
        new PowerClock(scope.child("pump"), dc2, inputs.setting("pcyc", settings.pcyc));
    pck2 = pump.clock();
    phases = pump.twoPhases(dc1.not().and(pumpFull.not()));
  }
}
