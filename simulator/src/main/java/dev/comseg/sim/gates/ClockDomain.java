package dev.comseg.sim.gates;

import dev.comseg.gates.Bank;
import java.util.ArrayList;
import java.util.List;

/**
 * The flip-flops and write ports among the {@link CellArray} that share a clock edge and a reset.
 */
final class ClockDomain {
  private final CellArray cells;
  private final int clock;
  private final int activeLevel;
  private final int reset;
  private final int firstWord;
  private final Runnable[] writePorts;

  // One bit for each flip-flop.
  private final long[] initial;
  private final long[] flipping;

  private int lastClock;
  private int lastReset;

  ClockDomain(Placement.Domain domain, Placement placement, Memories memories) {
    cells = placement.cells;
    Bank first = domain.banks().get(0);
    clock = placement.wireOf(first.clock());
    activeLevel = first.clocking().rising() ? 1 : 0;
    reset = placement.wireOf(first.reset());
    cells.mark(clock, CellArray.TRIGGER);
    cells.mark(reset, CellArray.TRIGGER);
    firstWord = domain.firstWord();
    initial = new long[domain.words()];
    flipping = new long[domain.words()];
    List<Runnable> ports = new ArrayList<>();
    for (Bank bank : domain.banks()) {
      bank.writes().forEach(port -> ports.add(memories.writer(port)));
      for (Bank.FlipFlop flipFlop : bank.flipFlops()) {
        int q = placement.wireOf(flipFlop.q());
        initial[q / Long.SIZE - firstWord] |= flipFlop.initial() ? 1L << q : 0;
      }
    }
    writePorts = ports.toArray(new Runnable[0]);
  }

  void forgetEdge() {
    lastClock = cells.levels[clock];
  }

  /** Decides what the clock and the reset have done since the last call; true if anything. */
  boolean sample() {
    int clockLevel = cells.levels[clock];
    int resetLevel = cells.levels[reset];
    boolean resets = resetLevel > lastReset;
    boolean clocks = clockLevel != lastClock && clockLevel == activeLevel && resetLevel == 0;
    lastClock = clockLevel;
    lastReset = resetLevel;
    if (resets) {
      sampleReset();
    } else if (clocks) {
      for (int word = 0; word < flipping.length; word++) {
        flipping[word] = cells.due[firstWord + word];
      }
      for (Runnable port : writePorts) {
        port.run();
      }
    }
    return resets || clocks;
  }

  /** Chooses the flip-flops that are not at their initial values. */
  void sampleReset() {
    for (int word = 0; word < flipping.length; word++) {
      flipping[word] = initial[word];
      for (int bit = 0; bit < Long.SIZE; bit++) {
        flipping[word] ^= (long) cells.levels[(firstWord + word) * Long.SIZE + bit] << bit;
      }
    }
  }

  /** Flips what has just been chosen. */
  void commit() {
    for (int word = 0; word < flipping.length; word++) {
      for (long bits = flipping[word]; bits != 0; bits ^= Long.lowestOneBit(bits)) {
        cells.flip((firstWord + word) * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
  }
}
