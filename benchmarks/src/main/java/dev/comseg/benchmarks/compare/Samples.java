package dev.comseg.benchmarks.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Repeated measurements of one thing. */
final class Samples {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  Samples times(double factor) {
    Samples products = new Samples();
    values.forEach(value -> products.add(value * factor));
    return products;
  }

  /** Divides each value by the one that was measured next to it. */
  Samples over(Samples other) {
    Samples ratios = new Samples();
    for (int i = 0; i < values.size(); i++) {
      ratios.add(values.get(i) / other.values.get(i));
    }
    return ratios;
  }

  /** Returns the median ratio, with the lowest and the highest. */
  String asRatio() {
    return "%s x (%s to %s)"
        .formatted(
            rounded(median()), rounded(Collections.min(values)), rounded(Collections.max(values)));
  }

  /** Gives three digits, or as many as come before the point. */
  static String rounded(double value) {
    return String.format(Locale.ROOT, value >= 99.95 ? "%.0f" : "%.3g", value);
  }
}
