package dev.comseg.bench.chip.oled;

import dev.comseg.bench.analog.Boost;
import dev.comseg.bench.analog.Converter;
import dev.comseg.bench.analog.Network;
import dev.comseg.bench.profile.Site;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * The WS0010's internal power. Its datasheet gives only the PWR bit, so it is assumed to be the
 * RS0012's DC-DC1, with a gate pulse in every other oscillator clock while V16 is too low.
 */
final class Ws0010Converter implements Converter {
  private final Source internal;
  private final Boost boost;
  private final Probe pwr;
  private final long clock;
  private long pulseEnd;

  Ws0010Converter(Site site) {
    internal = new Source("the internal power", Boost.target(site.spec()));
    boost = new Boost(site.spec());
    pwr = site.probe("pwr");
    clock = site.oscillator().timeOf(1);
  }

  @Override
  public Network circuit() {
    return boost;
  }

  @Override
  public Source source() {
    return pwr.isHigh() ? internal : Source.NONE;
  }

  @Override
  public List<Probe> inputs() {
    return List.of(pwr);
  }

  @Override
  public long respond(long now) {
    long period = 2 * clock;
    boolean wanted = pwr.isHigh() && boost.volts() < internal.target();
    if (wanted && now % period == 0) {
      pulseEnd = now + clock;
    }
    boost.setGate(now < pulseEnd);
    return now < pulseEnd ? pulseEnd : wanted ? (now / period + 1) * period : NEVER;
  }
}
