package dev.comseg.bench.board;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.bench.spec.BoardParameter;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.List;

/**
 * The current that an OLED chip sends into each lit SEG line. The datasheet gives its range and
 * BVR's resistors; that it falls as 1 / (R + R0) from one end to the other is assumed.
 */
public final class SegmentCurrent {
  static final double MOST_AMPS = 300e-6;
  private static final double LEAST_AMPS = 30e-6;
  private static final double LARGEST_BVR_OHMS = 100e3;

  /** R0, which makes the largest resistor give the least current. */
  private static final double INNER_OHMS = LARGEST_BVR_OHMS / (MOST_AMPS / LEAST_AMPS - 1);

  private final double outerOhms;

  /** Whether the BVR block is on, and its kilohms. The WS0010 has none. */
  private final List<Probe> bvr;

  public SegmentCurrent(Setup setup, Simulation simulation, String chip) {
    outerOhms = BoardParameter.BVR_RESISTOR.in(setup);
    bvr =
        setup.chip() == Chip.RS0012
            ? List.of(simulation.probe(chip + ".bvr_on"), simulation.probe(chip + ".bvr_kilohms"))
            : List.of();
  }

  public List<Probe> inputs() {
    return bvr;
  }

  public double amps() {
    boolean blockOn = !bvr.isEmpty() && bvr.get(0).isHigh();
    double ohms = outerOhms + (blockOn ? 1e3 * (double) bvr.get(1).get() : 0);
    return Math.max(LEAST_AMPS, MOST_AMPS * INNER_OHMS / (INNER_OHMS + ohms));
  }
}
