package dev.comseg.bench.chip.oled;

import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.OutsideSupply;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Site;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;

/** The internal power, which the PWR bit switches. */
final class Ws0010Power extends OledPower {
  private final Probe pwr;

  Ws0010Power(Site site) {
    super(site, chip -> new SegmentCurrent(site.spec(), List.of()));
    pwr = site.probe("pwr");
  }

  @Override
  public boolean isOn() {
    return isFromOutside() || pwr.isHigh();
  }

  @Override
  public Optional<Fault> missing() {
    return isOn() ? Optional.empty() : Optional.of(noConverter("17 for the internal power"));
  }

  @Override
  public List<Probe> switches() {
    return List.of(pwr);
  }

  @Override
  public Converter converter() {
    return isFromOutside()
        ? new OutsideSupply(site.spec().v16(), volts -> {})
        : new Ws0010Converter(site);
  }
}
