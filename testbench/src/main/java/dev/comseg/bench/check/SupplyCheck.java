package dev.comseg.bench.check;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Supply;
import dev.comseg.bench.analog.BiasLadder;
import dev.comseg.bench.analog.Rail;
import dev.comseg.bench.text.Units;
import java.util.function.Supplier;

/** Judges a panel supply. A finding tells of the worst moment, so it is worded at the end. */
final class SupplyCheck {
  private static final double HIGHEST_V16 = 16;
  private static final double HIGHEST_V0 = 7.2;
  private static final String DAMAGE = "The chip may misbehave, or be damaged.";
  private static final long NEVER = -1;

  private final Setup setup;
  private final Rail rail;
  private final Findings findings;
  private final boolean lcd;

  private long firstSag = NEVER;
  private double deepestSag;
  private double sagVolts;
  private double sagTarget;
  private long firstExcess = NEVER;
  private double highest;

  SupplyCheck(Setup setup, Rail rail, Findings findings) {
    this.setup = setup;
    this.rail = rail;
    this.findings = findings;
    lcd = setup.chip() == Chip.RW1067;
    rail.listen(this::look);
  }

  /** This much needs no circuit to be solved. */
  static void judgeOutsideSupply(Setup setup, Findings last) {
    if (setup.v16() > HIGHEST_V16) {
      warn(last, 0, Rule.SUPPLY_OVERVOLTAGE, () -> tooHigh(setup.v16(), "Give it 16 V or less."));
    }
  }

  void forget() {
    firstSag = NEVER;
    firstExcess = NEVER;
    deepestSag = 0;
    highest = 0;
  }

  void atEnd(Findings last) {
    Supply supply = rail.reading();
    if (firstSag != NEVER) {
      warn(last, firstSag, Rule.SUPPLY_SAG, this::sag);
    }
    if (firstExcess != NEVER) {
      String cure = "Lower feedback-top, or make each pulse smaller with more boost-capacitor.";
      warn(last, firstExcess, Rule.SUPPLY_OVERVOLTAGE, () -> tooHigh(highest, cure));
    }
    if (lcd && supply.isSettled()) {
      judgeV0(last, supply.volts());
    } else if (supply.target() > 0 && rail.drive(1) == 0) {
      String why = supply.pin() + " is only " + Units.volts(supply.volts());
      String cure = supply.isSettled() ? "Raise it." : "Wait for it to rise.";
      last.reportAt(
          last.now(),
          Rule.DISPLAY_OFF,
          Severity.NOTE,
          supply.pin(),
          () -> new Explanation(why, "The screen is dark.", cure));
    }
  }

  private void look() {
    double volts = rail.volts();
    if (rail.sags() && rail.target() - volts > deepestSag) {
      firstSag = firstOr(firstSag, Rule.SUPPLY_SAG);
      deepestSag = rail.target() - volts;
      sagVolts = volts;
      sagTarget = rail.target();
    }
    if (!lcd && setup.v16() == 0 && volts > HIGHEST_V16) {
      firstExcess = firstOr(firstExcess, Rule.SUPPLY_OVERVOLTAGE);
      highest = Math.max(highest, volts);
    }
  }

  private long firstOr(long first, Rule rule) {
    if (first != NEVER) {
      return first;
    }
    findings.announce(rule, Severity.WARNING);
    return findings.now();
  }

  private Explanation sag() {
    return new Explanation(
        rail.pin()
            + " sagged to "
            + Units.volts(sagVolts)
            + ", more than 5% below its target of "
            + Units.volts(sagTarget),
        "The converter cannot carry the load, so the panel may dim or flicker.",
        lcd
            ? "Fit larger capacitors, or a bias ladder of more ohms."
            : "Light fewer dots, lower their current with BVR, or give the converter a higher VDD"
                + " or another clock.");
  }

  private void judgeV0(Findings last, double vout) {
    double wanted = BiasLadder.wantedV0(setup);
    String asked = "RA and RB ask for V0 = " + Units.volts(wanted);
    if (Math.min(wanted, vout) > HIGHEST_V0) {
      String message = asked + "; the datasheet allows 7.2 V";
      warn(
          last, 0, Rule.SUPPLY_OVERVOLTAGE, () -> new Explanation(message, DAMAGE, "Lower v0-ra."));
    } else if (vout < (1 - Rail.TOLERANCE) * wanted) {
      String message = asked + ", but VOUT is only " + Units.volts(vout);
      String cure = "Lower v0-ra, or use the 3x booster.";
      warn(last, 0, Rule.SUPPLY_SAG, () -> new Explanation(message, "The dots fade.", cure));
    }
  }

  private static Explanation tooHigh(double volts, String cure) {
    return new Explanation(
        "V16 reached " + Units.volts(volts) + "; it may be 16 V at most", DAMAGE, cure);
  }

  private static void warn(Findings last, long time, Rule rule, Supplier<Explanation> words) {
    last.reportAt(time, rule, Severity.WARNING, "", words);
  }
}
