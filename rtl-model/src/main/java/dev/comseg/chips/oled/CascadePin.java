package dev.comseg.chips.oled;

import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** A pin whose direction MS turns: a master drives it, and a slave follows it. */
final class CascadePin {
  private CascadePin() {}

  /** Declares the pin, and returns the signal that the chip is to use in either role. */
  static Signal describe(Scope chip, String name, Signal drives, Signal own) {
    Pad pad = chip.pad(name, 1);
    pad.drive(own, drives);
    return chip.wire(name + "_used", drives.select(own, pad.level()));
  }
}
