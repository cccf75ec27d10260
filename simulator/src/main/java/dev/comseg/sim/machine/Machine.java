package dev.comseg.sim.machine;

import dev.comseg.netlist.Netlist;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/**
 * A netlist's state and the means to advance it, without time. {@code WordLayout} numbers the
 * words.
 */
public interface Machine {
  /** Clocks and resets that still make new edges after this many rounds will never stop. */
  int MOST_ROUNDS = 1000;

  long get(int word);

  /** Changes a word of an input. Its edges act at the next {@link #settle}. */
  void put(int word, long value);

  /** Changes a word of a register, in a way that moves no clock, reset or watched word. */
  void load(int word, long value);

  /**
   * Acts on all pending edges at once, then on those that this makes, until there are none: the
   * delta cycles of an HDL simulator.
   */
  void settle();

  /** Drops the pending clock edges. */
  void forgetEdges();

  /**
   * Toggles the main clock and settles, at least once and at most {@code edges} times. It stops
   * when a watched word may have changed.
   *
   * @return the number of toggles made
   */
  long toggleClock(long edges);

  /** Lists, in rising order, the watched words that differ from the last call; returns how many. */
  int collectChanges(int[] words);

  /** Returns a machine in the same state that watches these words; this one is then spent. */
  Machine watching(BitSet words);

  /**
   * Returns a machine in the same state that runs less, or this one if that gains nothing. This one
   * then waits for {@link #resume}.
   *
   * @param narrowing makes of a netlist one with the same nets and memories
   * @param mayCompile false if only a class that is ready will do
   */
  default Machine narrowed(UnaryOperator<Netlist> narrowing, boolean mayCompile) {
    return this;
  }

  /** Goes on from where a machine that {@link #narrowed} has returned is now. */
  default void resume(Machine narrowed) {}

  static IllegalStateException neverSettles(String design) {
    return new IllegalStateException(
        design + " never settles: its registers keep making edges on their own clocks or resets");
  }
}
