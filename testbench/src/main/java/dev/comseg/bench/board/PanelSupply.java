package dev.comseg.bench.board;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Setup;
import dev.comseg.sim.Simulation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * What lights the panel. Unless a circuit is solved, the voltage is ideal: there as soon as
 * something provides it.
 */
public final class PanelSupply {
  /** The shortest frame, of 1/8 duty, gives the brightest dots. */
  private static final int FEWEST_LINES = 8;

  private final Setup setup;
  private final Simulation simulation;
  private final Map<Controller, IntToDoubleFunction> circuits = new HashMap<>();

  PanelSupply(Setup setup, Simulation simulation) {
    this.setup = setup;
    this.simulation = simulation;
  }

  /** Lets a circuit say how much of its full drive a lit dot gets, in a frame of some lines. */
  public void follow(Controller chip, IntToDoubleFunction drive) {
    circuits.put(chip, drive);
  }

  /** Whether something is switched on to supply the panel. */
  public boolean isOn(Controller chip) {
    return switch (setup.chip()) {
      // With both converters on, neither pumps.
      case RS0012 ->
          setup.v16() > 0 || chip.probe("dc1_on").isHigh() != chip.probe("dc2_on").isHigh();
      case WS0010 -> setup.v16() > 0 || chip.probe("pwr").isHigh();
      case RW1067 -> !chip.probe("power_down").isHigh();
    };
  }

  /** Returns how strongly a lit dot shows, from 0 to 1, in a frame that drives some COM lines. */
  public double brightness(Controller chip, int lines) {
    IntToDoubleFunction circuit = circuits.get(chip);
    double drive = circuit != null ? circuit.applyAsDouble(lines) : isOn(chip) ? 1 : 0;
    if (setup.chip() == Chip.RW1067) {
      return drive;
    }
    // The dots of a SEG line share its current: in turn, or at once if their COM lines are grouped.
    double current = new SegmentCurrent(setup, simulation, chip.scope()).amps();
    double duty = (double) FEWEST_LINES / Math.max(FEWEST_LINES, lines);
    // The eye sees about the cube root of the light.
    return StrictMath.cbrt(drive * duty * current / SegmentCurrent.MOST_AMPS);
  }
}
