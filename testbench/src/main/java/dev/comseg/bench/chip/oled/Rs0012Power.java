package dev.comseg.bench.chip.oled;

import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.OutsideSupply;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Site;
import dev.comseg.sim.Probe;
import java.util.List;
import java.util.Optional;

/** DC-DC1 and DC-DC2. With both on, neither pumps. */
final class Rs0012Power extends OledPower {
  private final Probe dc1;
  private final Probe dc2;

  Rs0012Power(Site site) {
    super(
        site,
        chip ->
            new SegmentCurrent(
                site.spec(),
                List.of(
                    site.simulation().probe(chip + ".bvr_on"),
                    site.simulation().probe(chip + ".bvr_kilohms"))));
    dc1 = site.probe("dc1_on");
    dc2 = site.probe("dc2_on");
  }

  boolean bothConvertersAreOn() {
    return dc1.isHigh() && dc2.isHigh();
  }

  @Override
  public boolean isOn() {
    return isFromOutside() || dc1.isHigh() != dc2.isHigh();
  }

  @Override
  public Optional<Fault> missing() {
    return isOn() || bothConvertersAreOn()
        ? Optional.empty()
        : Optional.of(noConverter("03 21 00 for DC-DC1"));
  }

  @Override
  public List<Probe> switches() {
    return List.of(dc1, dc2);
  }

  @Override
  public Converter converter() {
    return isFromOutside()
        ? new OutsideSupply(site.spec().v16(), new Comparators(site)::compare)
        : new Rs0012Converters(site);
  }
}
