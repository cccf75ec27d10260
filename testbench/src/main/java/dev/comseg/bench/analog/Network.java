package dev.comseg.bench.analog;

/**
 * Coils, capacitors and switches that feed one output. While the switches and the load current stay
 * as they are it is linear, so it is solved in closed form. All quantities are in SI units.
 */
public interface Network {
  double volts();

  /** Returns the capacitor at the output. */
  double farads();

  void advance(double seconds, double loadAmps);

  /** Returns a rate, in volts a second, that the output will not exceed until a switch moves. */
  double fastestRise(double loadAmps);

  /** Returns the time until the output next bends by itself; infinite if it does not. */
  default double nextBend(double loadAmps) {
    return Double.POSITIVE_INFINITY;
  }
}
