package dev.comseg.sim.gates;

import java.util.Arrays;
import java.util.BitSet;

/** Measures how a circuit answers each stimulus: each instant at which an input changes. */
public final class Activity {
  private static final long NEVER = -1;

  /** For each wire, the stimulus since which it has flipped an odd number of times. */
  private final long[] movedBy;

  private final BitSet ignored = new BitSet();
  private long stimulus;
  private long settlingTime;
  private long glitches;

  Activity(int wires) {
    movedBy = new long[wires];
    Arrays.fill(movedBy, NEVER);
  }

  public long settlingTime() {
    return settlingTime;
  }

  public long glitches() {
    return glitches;
  }

  void ignore(int[] inputWires) {
    Arrays.stream(inputWires).forEach(ignored::set);
  }

  void stimulus(long time) {
    stimulus = time;
  }

  void flipped(int wire, long time) {
    if (ignored.get(wire)) {
      return;
    }
    settlingTime = Math.max(settlingTime, time - stimulus);
    if (movedBy[wire] == stimulus) {
      glitches++;
      movedBy[wire] = NEVER;
    } else {
      movedBy[wire] = stimulus;
    }
  }
}
