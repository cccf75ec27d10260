package dev.comseg.bench.spec;

import static dev.comseg.bench.spec.Basis.ASSUMED;
import static dev.comseg.bench.spec.Basis.DATASHEET;

import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.Locale;

/** A value of the board or of the die that a user may set, in SI units. */
public enum BoardParameter {
  RTN_STEP(0.04, 0, 0.1, "", ASSUMED, "Share of the nominal period that each RTN step adds"),
  VBREF(2, 0.5, 4, "V", ASSUMED, "Reference that FB is compared with"),
  FEEDBACK_TOP(510e3, 1e3, 10e6, "ohm", DATASHEET, "R1, from V16 to FB"),
  FEEDBACK_BOTTOM(100e3, 1e4, 10e6, "ohm", DATASHEET, "R2, from FB to ground"),
  SENSE_RESISTOR(1, 0.01, 100, "ohm", DATASHEET, "R3, below the MOSFET"),
  MOSFET_RESISTANCE(0.1, 0, 100, "ohm", ASSUMED, "N1 when it is on"),
  COIL(10e-6, 1e-6, 1e-3, "H", DATASHEET, "L1"),
  COIL_RESISTANCE(0.1, 0, 10, "ohm", ASSUMED, "The winding of L1"),
  DIODE_DROP(0.35, 0, 1, "V", ASSUMED, "D1 when it conducts"),
  BOOST_CAPACITOR(22e-6, 1e-6, 1e-3, "F", DATASHEET, "C3, at the output of DC-DC1"),
  FLYING_CAPACITOR(1e-6, 1e-8, 1e-4, "F", DATASHEET, "C1 and C2 of DC-DC2, and the booster's"),
  SWITCH_RESISTANCE(10, 1, 1e3, "ohm", ASSUMED, "Each switch of DC-DC2 and of the booster"),
  PUMP_CAPACITOR(10e-6, 1e-6, 1e-3, "F", DATASHEET, "C0, at the output of DC-DC2"),
  BVR_RESISTOR(0, 0, 1e6, "ohm", ASSUMED, "On the BVR pin, in series with the inner resistor"),
  DVR_RESISTOR(0, 0, 1e6, "ohm", ASSUMED, "On the DVR pin, in series with the inner resistor"),
  DOT_THRESHOLD(5.5, 1, 15, "V", ASSUMED, "V16 at which an OLED dot begins to light"),
  DOT_HEADROOM(1, 0.2, 5, "V", ASSUMED, "How much more gives it its full current"),
  BOOSTER_FACTOR(0, 0, 3, "", DATASHEET, "2 or 3; 0 is the larger that keeps VOUT within 8 V"),
  BOOSTER_EFFICIENCY(0.8, 0.1, 1, "", DATASHEET, "VOUT with no load, over the factor times VDD"),
  BOOSTER_CAPACITOR(1e-6, 0.22e-6, 1e-4, "F", ASSUMED, "At VOUT"),
  V0_RA(300e3, 1e4, 10e6, "ohm", ASSUMED, "RA, from V0 to VR"),
  V0_RB(200e3, 1e4, 10e6, "ohm", ASSUMED, "RB, from VR to ground"),
  BIAS_LADDER(67e3, 1e4, 10e6, "ohm", ASSUMED, "The whole ladder from V0 to ground");

  private final double byDefault;
  private final double least;
  private final double most;
  private final String unit;
  private final Basis basis;
  private final String meaning;

  BoardParameter(
      double byDefault, double least, double most, String unit, Basis basis, String meaning) {
    this.byDefault = byDefault;
    this.least = least;
    this.most = most;
    this.unit = unit;
    this.basis = basis;
    this.meaning = meaning;
  }

  public static BoardParameter named(String name) {
    return Names.find("board parameter", name, List.of(values()), BoardParameter::id);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public double byDefault() {
    return byDefault;
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }

  public String unit() {
    return unit;
  }

  public Basis basis() {
    return basis;
  }

  public String meaning() {
    return meaning;
  }

  /** Returns this parameter, if the value is within its range. */
  public BoardParameter accepting(double value) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          id()
              + " is out of range; give "
              + Units.prefixed(least, unit)
              + " to "
              + Units.prefixed(most, unit));
    }
    if (this == BOOSTER_FACTOR && value != 0 && value != 2 && value != 3) {
      throw new IllegalArgumentException(
          "the booster can only double or triple; give " + id() + " 2 or 3, or 0 to go by VDD");
    }
    return this;
  }
}
