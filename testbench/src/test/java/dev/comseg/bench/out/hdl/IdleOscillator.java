package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Time;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.spec.Span;

/**
 * Holds the oscillator still for most of the power-on wait, in which the chip only scans a blank
 * screen and which would take slow simulators most of their time. The script stays as it is.
 */
final class IdleOscillator implements Recorder {
  private static final long PAST_THE_CHIPS_RESET = Time.ms(12);

  private boolean waiting = true;
  private boolean held;

  @Override
  public void start(Rig rig) {
    Board board = rig.board();
    board.simulation().probe("host").onChange(() -> release(board));
    board.timeline().at(PAST_THE_CHIPS_RESET, () -> hold(board));
    board.timeline().at(board.limits().time(Span.POWER_ON) - Time.ms(1), () -> release(board));
  }

  private void hold(Board board) {
    held = waiting;
    if (held) {
      board.simulation().oscillator().stop();
    }
  }

  private void release(Board board) {
    if (held) {
      board.simulation().oscillator().runAt(board.setup().fosc());
    }
    held = false;
    waiting = false;
  }
}
