package dev.comseg.bench.chip.lcd;

import dev.comseg.bench.Rule;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Load;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;

/** The booster, which makes VOUT, and the regulator, which makes V0 of it. */
final class Rw1067Power implements Power {
  /** The feature list says 7.2 V, but the absolute maximum ratings 7.0 V. */
  private static final double HIGHEST_V0 = 7.0;

  private static final double LOWEST_V0 = 3.0;

  private final Site site;
  private final Probe powerDown;

  Rw1067Power(Site site) {
    this.site = site;
    powerDown = site.probe("power_down");
  }

  @Override
  public boolean isOn() {
    return !powerDown.isHigh();
  }

  @Override
  public List<Probe> switches() {
    return List.of(powerDown);
  }

  @Override
  public Converter converter() {
    return new Booster(site);
  }

  @Override
  public Load load() {
    return new BiasLadder(site);
  }

  @Override
  public String cureForSag() {
    return "Fit larger capacitors, or a bias ladder of more ohms.";
  }

  @Override
  public Optional<Fault> judgePeak(double vout) {
    if (!Booster.isPast(vout, Booster.HIGHEST_VOUT)) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.warning(
            Rule.SUPPLY_OVERVOLTAGE,
            "VOUT",
            () ->
                new Explanation(
                    "VOUT reached " + Units.volts(vout) + "; it may be 8 V at most",
                    "The chip may misbehave.",
                    "Triple no more than 3.3 V, and double no more than 5 V.")));
  }

  @Override
  public Optional<Fault> judgeSettled(double vout) {
    double wanted = BiasLadder.wantedV0(site.spec());
    String asked = "RA and RB ask for V0 = " + Units.volts(wanted);
    if (Booster.isPast(Math.min(wanted, vout), HIGHEST_V0)) {
      return Optional.of(
          Fault.error(
              Rule.SUPPLY_OVERVOLTAGE,
              "V0",
              asked + "; its absolute maximum is 7.0 V",
              "The chip may be damaged for good.",
              "Lower v0-ra."));
    }
    if (Booster.isPast(LOWEST_V0, Math.min(wanted, vout))) {
      boolean starved = vout < wanted;
      return Optional.of(
          Fault.warning(
              Rule.SUPPLY_LOW,
              "V0",
              (starved ? "VOUT, and so V0, is only " + Units.volts(vout) : asked)
                  + "; the datasheet needs 3.0 V",
              "The dots may be faint, or not show at all.",
              starved ? "Use the 3x booster, or a bias ladder of more ohms." : "Raise v0-ra."));
    }
    if (vout < (1 - Converter.TOLERANCE) * wanted) {
      return Optional.of(
          Fault.warning(
              Rule.SUPPLY_SAG,
              "",
              asked + ", but VOUT is only " + Units.volts(vout),
              "The dots fade.",
              "Lower v0-ra, or use the 3x booster."));
    }
    return Optional.empty();
  }
}
