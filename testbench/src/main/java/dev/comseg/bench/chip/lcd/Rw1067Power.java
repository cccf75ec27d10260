package dev.comseg.bench.chip.lcd;

import dev.comseg.bench.Rule;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Load;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Power;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.text.Units;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;

/** The booster, which makes VOUT, and the regulator, which makes V0 of it. */
final class Rw1067Power implements Power {
  private static final double HIGHEST_V0 = 7.2;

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
  public Optional<Fault> judgeSettled(double vout) {
    double wanted = BiasLadder.wantedV0(site.spec());
    String asked = "RA and RB ask for V0 = " + Units.volts(wanted);
    if (Math.min(wanted, vout) > HIGHEST_V0) {
      return Optional.of(
          Fault.warning(
              Rule.SUPPLY_OVERVOLTAGE,
              "V0",
              asked + "; the datasheet allows 7.2 V",
              "The chip may misbehave, or be damaged.",
              "Lower v0-ra."));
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
