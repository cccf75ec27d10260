package dev.comseg.bench.chip.oled;

import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.bench.spec.BoardSpec;
import dev.comseg.sim.Probe;
import java.util.List;

/**
 * The current that an OLED chip sends into each lit SEG line. The datasheet gives its range and
 * BVR's resistors; that it falls as 1 / (R + R0) from one end to the other is assumed.
 */
final class SegmentCurrent {
  static final double MOST_AMPS = 300e-6;
  private static final double LEAST_AMPS = 30e-6;
  private static final double LARGEST_BVR_OHMS = 100e3;

  /** R0, which makes the largest resistor give the least current. */
  private static final double INNER_OHMS = LARGEST_BVR_OHMS / (MOST_AMPS / LEAST_AMPS - 1);

  private final double outerOhms;

  /** Whether the BVR block is on, and its kilohms. The WS0010 has none. */
  private final List<Probe> bvr;

  SegmentCurrent(BoardSpec spec, List<Probe> bvr) {
    outerOhms = spec.get(BoardParameter.BVR_RESISTOR);
    this.bvr = bvr;
  }

  List<Probe> inputs() {
    return bvr;
  }

  double amps() {
    boolean blockOn = !bvr.isEmpty() && bvr.get(0).isHigh();
    double ohms = outerOhms + (blockOn ? 1e3 * (double) bvr.get(1).get() : 0);
    return Math.max(LEAST_AMPS, MOST_AMPS * INNER_OHMS / (INNER_OHMS + ohms));
  }
}
