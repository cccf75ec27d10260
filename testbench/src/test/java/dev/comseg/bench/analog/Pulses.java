package dev.comseg.bench.analog;

import dev.comseg.bench.Bench;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;

/** Records the pulses on one of an RS0012's pins, in oscillator clocks. */
final class Pulses {
  private static final double HALF_CLOCK = 1e12 / 2.4e6;

  private final List<Double> rises = new ArrayList<>();
  private final List<Double> falls = new ArrayList<>();

  Pulses(Bench bench, String pin) {
    Probe probe = bench.probe("master." + pin);
    probe.onChange(
        () -> {
          double clocks = Math.rint((double) bench.now() / HALF_CLOCK) / 2;
          if (probe.isHigh()) {
            rises.add(clocks);
          } else if (rises.size() > falls.size()) {
            falls.add(clocks);
          }
        });
  }

  void clear() {
    rises.clear();
    falls.clear();
  }

  List<Double> rises() {
    return rises;
  }

  List<Double> periods() {
    List<Double> periods = new ArrayList<>();
    for (int i = 1; i < rises.size(); i++) {
      periods.add(rises.get(i) - rises.get(i - 1));
    }
    return periods;
  }

  List<Double> widths() {
    List<Double> widths = new ArrayList<>();
    for (int i = 0; i < falls.size(); i++) {
      widths.add(falls.get(i) - rises.get(i));
    }
    return widths;
  }

  static long timeOf(double clocks) {
    return Math.round(2 * clocks * HALF_CLOCK);
  }
}
