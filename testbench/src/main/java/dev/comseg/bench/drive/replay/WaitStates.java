package dev.comseg.bench.drive.replay;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.run.Rig;

/**
 * Stops the capture before an edge that a busy chip would refuse, until the chip is ready. Firmware
 * that has read the busy flag as 0 always gets this: its real chip was just faster than the model.
 */
final class WaitStates implements Connector.Watcher {
  /** The model may be done this much sooner than the datasheet says. */
  private static final int SPARE_CLOCKS = 3;

  private final Rig rig;
  private final Board board;
  private final boolean always;

  WaitStates(Rig rig, boolean always) {
    this.rig = rig;
    this.always = always;
    board = rig.board();
  }

  @Override
  public void before(int levels, int changing) {
    if (!board.connector().latches(levels, changing)
        || !(always || rig.checks().firmwareSawReady())) {
      return;
    }
    for (Controller chip : board.controllers()) {
      if (chip.bus().refused().isHigh()) {
        board.timeline().holdDuring(this::waitForChips);
      }
    }
  }

  private void waitForChips() {
    board.waitWhileBusy();
    board.timeline().pass(board.oscillator().timeOf(SPARE_CLOCKS));
  }
}
