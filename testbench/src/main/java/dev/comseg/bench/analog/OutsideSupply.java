package dev.comseg.bench.analog;

import dev.comseg.sim.Probe;
import java.util.List;
import java.util.function.DoubleConsumer;

/** An ideal source on the V16 pin, which no load and no converter can move. */
public record OutsideSupply(double volts, DoubleConsumer comparators)
    implements Converter, Network {
  @Override
  public Network circuit() {
    return this;
  }

  @Override
  public Source source() {
    return new Source("outside", volts);
  }

  @Override
  public List<Probe> inputs() {
    return List.of();
  }

  @Override
  public long respond(long now) {
    comparators.accept(volts);
    return NEVER;
  }

  @Override
  public double farads() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void advance(double seconds, double loadAmps) {}

  @Override
  public double fastestRise(double loadAmps) {
    return 0;
  }
}
