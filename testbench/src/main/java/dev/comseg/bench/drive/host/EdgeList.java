package dev.comseg.bench.drive.host;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.check.Checks;

/** A stretch of bus activity, laid out in any order and then played in the order of time. */
final class EdgeList {
  /** Enough for the longest serial frame. */
  private static final int MOST_STEPS = 512;

  /** In place of levels, marks a step that reads its lines. */
  private static final int SAMPLE = -1;

  private final Board board;
  private final Checks checks;
  private final long[] times = new long[MOST_STEPS];
  private final int[] lines = new int[MOST_STEPS];
  private final int[] levels = new int[MOST_STEPS];
  private int steps;

  EdgeList(Board board, Checks checks) {
    this.board = board;
    this.checks = checks;
  }

  /** Gives lines new levels, at a time counted from the start of {@link #play}. */
  void set(long time, int which, int to) {
    add(time, which, to & which);
  }

  void set(long time, int which, boolean high) {
    add(time, which, high ? which : 0);
  }

  /** Reads lines, before any change of the same instant. */
  void sample(long time, int which) {
    add(time, which, SAMPLE);
  }

  /**
   * Plays the steps, and waits until a time if they end sooner.
   *
   * @return the samples' bits, side by side, the last one lowest
   */
  int play(long until) {
    long start = board.timeline().now();
    int count = steps;
    steps = 0;
    int sampled = 0;
    for (int i = 0; i < count; ) {
      long time = times[i];
      board.timeline().runUntil(start + time);
      int next = board.connector().levels();
      int touched = 0;
      for (; i < count && times[i] == time; i++) {
        if (levels[i] == SAMPLE) {
          checks.sampled(lines[i]);
          int bits = (board.pads().levels() & lines[i]) >> Integer.numberOfTrailingZeros(lines[i]);
          sampled = sampled << Integer.bitCount(lines[i]) | bits;
        } else {
          next = (next & ~lines[i]) | levels[i];
          touched |= lines[i];
        }
      }
      board.connector().drive(touched, next);
    }
    board.timeline().runUntil(start + until);
    return sampled;
  }

  private void add(long time, int which, int to) {
    int at = steps++;
    for (; at > 0 && times[at - 1] > time; at--) {
      times[at] = times[at - 1];
      lines[at] = lines[at - 1];
      levels[at] = levels[at - 1];
    }
    times[at] = time;
    lines[at] = which;
    levels[at] = to;
  }
}
