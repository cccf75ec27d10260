package dev.comseg.chips.lcd;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/**
 * The six voltages that an LCD driver switches onto its pins. Direct current would destroy the
 * liquid crystal, so M mirrors all of them in every other frame.
 *
 * <p>The switches are analog. The netlist gives the ordinal of the level for the pins that are at
 * 1, and for those at 0.
 */
public enum DriveLevel {
  V0,
  V1,
  V2,
  V3,
  V4,
  VSS;

  static void describeForCommons(Scope chip, Signal m, Signal off) {
    output(chip, "com_on_level", m, off, VSS, V0);
    output(chip, "com_off_level", m, off, V1, V4);
  }

  static void describeForSegments(Scope chip, Signal m, Signal off) {
    output(chip, "seg_on_level", m, off, V0, VSS);
    output(chip, "seg_off_level", m, off, V2, V3);
  }

  private static void output(
      Scope chip, String name, Signal m, Signal off, DriveLevel even, DriveLevel odd) {
    chip.output(name, off.select(VSS.code(), m.select(odd.code(), even.code())));
  }

  @SuppressWarnings("EnumOrdinal") // the order is that of the voltages
  private Signal code() {
    return Signal.constant(ordinal(), 3);
  }
}
