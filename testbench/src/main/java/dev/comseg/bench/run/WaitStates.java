package dev.comseg.bench.run;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.profile.Controller;
import java.util.List;

/**
 * Stops a capture or a live driver before an edge that a busy chip would refuse, until the chip is
 * ready. Firmware that has read the busy flag as 0 always gets this: its real chip was just faster
 * than the model.
 */
public final class WaitStates extends Connector.Watcher {
  /** One run from power-on, with or without wait states. */
  public interface Pass {
    Report run(boolean patient, List<Recorder> recorders);
  }

  /** The model may be done this much sooner than the datasheet says. */
  private static final int SPARE_CLOCKS = 3;

  private final Rig rig;
  private final Board board;
  private final boolean always;

  public WaitStates(Rig rig, boolean always) {
    this.rig = rig;
    this.always = always;
    board = rig.board();
  }

  /**
   * Runs with the driver's own timing, which is what the checks judge; and with wait states, which
   * shows what it meant, if that is asked for or the chip has refused a write.
   */
  public static Report bothWays(boolean patient, List<Recorder> recorders, Pass pass) {
    if (patient) {
      Report meant = pass.run(/* patient= */ true, recorders);
      return meant.judgedAs(pass.run(/* patient= */ false, List.of()));
    }
    Report own = pass.run(/* patient= */ false, recorders);
    return own.transfers().refused() == 0
        ? own
        : own.beside(pass.run(/* patient= */ true, List.of()));
  }

  @Override
  public void before(int levels, int changing) {
    if (!board.connector().latches(levels, changing)
        || !(always || rig.checks().firmwareSawReady())) {
      return;
    }
    for (Controller chip : board.controllers()) {
      if (chip.bus().refused().isHigh() && !chip.mustLoseStrobe()) {
        board.timeline().holdDuring(this::waitForChips);
      }
    }
  }

  private void waitForChips() {
    board.waitWhileBusy();
    board.timeline().pass(board.oscillator().timeOf(SPARE_CLOCKS));
  }
}
