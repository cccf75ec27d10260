package dev.comseg.sim.skip;

import dev.comseg.netlist.Net;
import java.util.List;

/**
 * The listeners of a simulation, as far as they bear on a jump. An ordinary one hears every change.
 * A <em>repeating</em> one may miss changes that it has heard before: it sets no input, schedules
 * nothing, and remembers only the last so many cycles.
 */
public interface Audience {
  /** Returns the nets that have an ordinary listener. */
  List<Net> listened();

  /** Returns the nets that have a repeating listener. */
  List<Net> repeating();

  /**
   * Returns the most cycles that a repeating listener remembers. They are simulated after a jump.
   */
  long memory();
}
