package dev.comseg.chips.oled;

import dev.comseg.rtl.Pad;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** A pin whose direction MS turns: a master drives it, and a slave follows it. */
final class CascadePin {
  private final Scope chip;
  private final String name;
  private final Pad pad;

  CascadePin(Scope chip, String name) {
    this.chip = chip;
    this.name = name;
    pad = chip.pad(name, 1);
  }

  /** Returns the signal that the chip is to use in either role. */
  Signal share(Signal drives, Signal own) {
    pad.drive(own, drives);
    return chip.wire(name + "_used", drives.select(own, pad.level()));
  }
}
