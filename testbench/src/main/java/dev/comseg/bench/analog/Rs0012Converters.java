package dev.comseg.bench.analog;

import static dev.comseg.bench.spec.BoardParameter.PUMP_CAPACITOR;

import dev.comseg.bench.Setup;
import dev.comseg.bench.analog.ChargePump.Phase;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Controller;
import dev.comseg.bench.board.RcOscillator;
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

  Rs0012Converters(Board board, Controller chip) {
    Setup setup = board.setup();
    dcDc1 = new Source("DC-DC1", Boost.target(setup));
    boost = new Boost(setup);
    pump = new ChargePump(setup, setup.vdd(), FLYING_CAPACITORS, PUMP_CAPACITOR.in(setup));
    comparators = new Comparators(board, chip);
    oscillator = board.oscillator();
    oscOn = board.master().probe("osc_on");
    dc1 = chip.probe("dc1_on");
    dc2 = chip.probe("dc2_on");
    gdr = chip.probe("gdr");
    ka = chip.probe("ka");
    kb = chip.probe("kb");
  }

  @Override
  public Circuit circuit() {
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
