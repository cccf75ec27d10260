package dev.comseg.bench.drive.replay;

import dev.comseg.bench.bus.I2cFollower;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.check.Acknowledgements;

/**
 * Keeps from the board what the real display never took. The model would answer its address where
 * the capture shows that nobody did, so from there to the next START the bus seems to it at rest.
 */
final class AcknowledgeGate {
  private static final int BUS = Lines.SCL | Lines.SDA;

  private final I2cFollower follower = new I2cFollower();
  private final Acknowledgements acknowledgements;
  private int recorded;
  private boolean shut;

  AcknowledgeGate(Acknowledgements acknowledgements, int levels) {
    this.acknowledgements = acknowledgements;
    recorded = levels;
  }

  /**
   * Returns the levels that the board gets.
   *
   * @param sdaFloats nothing drives SDA, as in a simulation with no model of the display. The
   *     board's own answer then stands
   */
  int pass(int levels, boolean sdaFloats) {
    int changed = (levels ^ recorded) & BUS;
    recorded = levels;
    I2cFollower.Event event = follower.follow(levels, changed);
    if (event == I2cFollower.Event.START) {
      shut = false;
    } else if (event == I2cFollower.Event.CLOCK_ROSE
        && follower.inTransaction()
        && follower.inAddress()
        && follower.clocks() == I2cFollower.NINTH) {
      shut = (levels & Lines.SDA) != 0 && !sdaFloats;
      acknowledgements.add(follower.address(), !shut);
    }
    return shut ? levels | BUS : levels;
  }
}
