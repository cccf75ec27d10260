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

  static final double HIGHEST_VOUT = 8;

  /** The most that the datasheet's examples double. */
  private static final double HIGHEST_INPUT = 5;

  private static final double MILLIVOLT = 1e-3;

  private final Source booster;
  private final ChargePump pump;
  private final Probe powerDown;
  private final long phaseTime;

  Booster(Site site) {
    BoardSpec spec = site.spec();
    int chosen = (int) spec.get(BOOSTER_FACTOR);
    // Above 5 V even doubling is too much. A board that is left to choose is assumed to limit it.
    double supply = chosen != 0 ? spec.vdd() : Math.min(spec.vdd(), HIGHEST_INPUT);
    double input = spec.get(BOOSTER_EFFICIENCY) * supply;
    int factor = chosen != 0 ? chosen : isPast(3 * input, HIGHEST_VOUT) ? 2 : 3;
    booster = new Source("the " + factor + "x booster", factor * input);
    pump = new ChargePump(spec, input, factor - 1, spec.get(BOOSTER_CAPACITOR));
    powerDown = site.probe("power_down");
    phaseTime = site.oscillator().timeOf(CLOCKS_PER_PHASE);
  }

  /** Compares to the millivolt, so that a voltage just at its limit is legal. */
  static boolean isPast(double volts, double limit) {
    return volts > limit + MILLIVOLT;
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
