package dev.comseg.sim.skip;

import java.util.List;

/** A number for each tally. It never changes. */
final class Counts {
  private final long[] values;

  private Counts(long[] values) {
    this.values = values;
  }

  static Counts zero(int tallies) {
    return new Counts(new long[tallies]);
  }

  static Counts of(List<Tally> tallies) {
    long[] values = new long[tallies.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = tallies.get(i).count;
    }
    return new Counts(values);
  }

  Counts plus(long times, Counts other) {
    long[] sum = values.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += times * other.values[i];
    }
    return new Counts(sum);
  }

  Counts minus(Counts other) {
    return plus(-1, other);
  }

  void addTo(List<Tally> tallies) {
    for (int i = 0; i < values.length; i++) {
      tallies.get(i).count += values[i];
    }
  }
}
