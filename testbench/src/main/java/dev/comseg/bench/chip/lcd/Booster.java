package dev.comseg.bench.chip.lcd;

import static dev.comseg.bench.spec.BoardParameter.BOOSTER_CAPACITOR;
import static dev.comseg.bench.spec.BoardParameter.BOOSTER_EFFICIENCY;
import static dev.comseg.bench.spec.BoardParameter.BOOSTER_FACTOR;

import dev.comseg.bench.analog.ChargePump;
import dev.comseg.bench.analog.ChargePump.Phase;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Network;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * The RW1067's unregulated pump. The datasheet does not say where a fifth of the voltage is lost,
 * so it is taken from the input.
 */
final class Booster implements Converter {
  /** Assumed: 8.4 kHz at the nominal oscillator. */
  private static final int CLOCKS_PER_PHASE = 16;

  /** Between the datasheet's examples, which triple 3.3 V and double 5 V. */
  private static final double DOUBLES_FROM_VOLTS = 4;

  private final Source booster;
  private final ChargePump pump;
  private final Probe powerDown;
  private final long phaseTime;

  Booster(Site site) {
    BoardSpec spec = site.spec();
    int chosen = (int) spec.get(BOOSTER_FACTOR);
    int factor = chosen != 0 ? chosen : spec.vdd() >= DOUBLES_FROM_VOLTS ? 2 : 3;
    double input = spec.get(BOOSTER_EFFICIENCY) * spec.vdd();
    booster = new Source("the " + factor + "x booster", factor * input);
    pump = new ChargePump(spec, input, factor - 1, spec.get(BOOSTER_CAPACITOR));
    powerDown = site.probe("power_down");
    phaseTime = site.oscillator().timeOf(CLOCKS_PER_PHASE);
  }

  @Override
  public Network circuit() {
    return pump;
  }

  @Override
  public Source source() {
    return powerDown.isHigh() ? Source.NONE : booster;
  }

  @Override
  public List<Probe> inputs() {
    return List.of(powerDown);
  }

  @Override
  public long respond(long now) {
    if (powerDown.isHigh()) {
      pump.setPhase(Phase.OPEN);
      return NEVER;
    }
    long phases = now / phaseTime;
    pump.setPhase(phases % 2 == 0 ? Phase.FILL : Phase.STACK);
    return (phases + 1) * phaseTime;
  }
}
