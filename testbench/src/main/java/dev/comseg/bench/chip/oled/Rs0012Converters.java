package dev.comseg.bench.chip.oled;

import static dev.comseg.bench.spec.BoardParameter.PUMP_CAPACITOR;

import dev.comseg.bench.analog.Boost;
import dev.comseg.bench.analog.ChargePump;
import dev.comseg.bench.analog.ChargePump.Phase;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Network;
import dev.comseg.bench.analog.RcOscillator;
import dev.comseg.bench.profile.Chipset;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * DC-DC1 and DC-DC2, switched by the netlist's GDR, KA and KB. A real board has the parts for one
 * of them; this one has those of whichever the firmware chose last.
 */
final class Rs0012Converters implements Converter {
  private static final int FLYING_CAPACITORS = 2;

  private final Source dcDc1;
  private final Source dcDc2 = new Source("DC-DC2", Comparators.PUMP_VOLTS);
  private final Boost boost;
  private final ChargePump pump;
  private final Comparators comparators;
  private final RcOscillator oscillator;
  private final Probe oscOn;
  private final Probe dc1;
  private final Probe dc2;
  private final Probe gdr;
  private final Probe ka;
  private final Probe kb;
  private boolean pumpFitted;

  Rs0012Converters(Site site) {
    BoardSpec spec = site.spec();
    dcDc1 = new Source("DC-DC1", Boost.target(spec));
    boost = new Boost(spec);
    pump = new ChargePump(spec, spec.vdd(), FLYING_CAPACITORS, spec.get(PUMP_CAPACITOR));
    comparators = new Comparators(site);
    oscillator = site.oscillator();
    oscOn = site.simulation().probe(Chipset.MASTER + ".osc_on");
    dc1 = site.probe("dc1_on");
    dc2 = site.probe("dc2_on");
    gdr = site.probe("gdr");
    ka = site.probe("ka");
    kb = site.probe("kb");
  }

  @Override
  public Network circuit() {
    return pumpFitted ? pump : boost;
  }

  @Override
  public Source source() {
    boolean pumping = dc1.isHigh() != dc2.isHigh() && oscillator.isRunning();
    return !pumping ? Source.NONE : dc1.isHigh() ? dcDc1 : dcDc2;
  }

  @Override
  public List<Probe> inputs() {
    return List.of(oscOn, dc1, dc2, gdr, ka, kb);
  }

  @Override
  public long respond(long now) {
    if (dc1.isHigh() != dc2.isHigh() && dc2.isHigh() != pumpFitted) {
      double v16 = circuit().volts();
      boost.startFrom(v16);
      pump.startFrom(v16);
      pumpFitted = dc2.isHigh();
    }
    boost.setGate(gdr.isHigh());
    pump.setPhase(ka.isHigh() ? Phase.FILL : kb.isHigh() ? Phase.STACK : Phase.OPEN);
    comparators.compare(circuit().volts());
    return NEVER;
  }
}
