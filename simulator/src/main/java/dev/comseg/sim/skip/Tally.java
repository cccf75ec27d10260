package dev.comseg.sim.skip;

/**
 * A count that repeating listeners keep, and that stays right through a jump. What they add must
 * follow from the changes that they hear, and only they may add.
 */
public final class Tally {
  long count;

  Tally() {}

  public void increment() {
    count++;
  }

  public long get() {
    return count;
  }
}
