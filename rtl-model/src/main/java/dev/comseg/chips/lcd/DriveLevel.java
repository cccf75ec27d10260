package dev.comseg.chips.lcd;

import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;
import dev.comseg.rtl.Wire;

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

  /** The outputs that give the levels of the COM pins, or those of the SEG pins. */
  public static final class Outputs {
    private final boolean commons;
    private final Wire on;
    private final Wire off;

    private Outputs(Scope chip, String pins) {
      commons = pins.equals("com");
      on = chip.output(pins + "_on_level", 3);
      off = chip.output(pins + "_off_level", 3);
    }

    /** Follows M; while {@code down} is 1, every pin is at VSS. */
    public void drive(Signal m, Signal down) {
      on.drive(down.select(VSS.code(), commons ? either(m, VSS, V0) : either(m, V0, VSS)));
      off.drive(down.select(VSS.code(), commons ? either(m, V1, V4) : either(m, V2, V3)));
    }

    private static Signal either(Signal m, DriveLevel even, DriveLevel odd) {
      return m.select(odd.code(), even.code());
    }
  }

  /** Declares {@code com_on_level} and {@code com_off_level}. */
  public static Outputs ofCommons(Scope chip) {
    return new Outputs(chip, "com");
  }

  /** Declares {@code seg_on_level} and {@code seg_off_level}. */
  public static Outputs ofSegments(Scope chip) {
    return new Outputs(chip, "seg");
  }

  @SuppressWarnings("EnumOrdinal") // the order is that of the voltages
  private Signal code() {
    return Signal.constant(ordinal(), 3);
  }
}
