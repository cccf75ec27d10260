package dev.comseg.sim.skip;

import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to make an attempt, and when to give one up. This bears on speed alone. A design
 * that never repeats is tried ever more seldom, so that the attempts stay a small part of its time.
 */
public final class FastForward {
  private static final int EDGES_PER_CYCLE = 2;

  /** The first attempt has classes to load, and costs this many later ones. */
  private static final int FIRST_ATTEMPT = 8;

  /** After an attempt that gained nothing, this many times its cost is simulated plainly. */
  private static final int REST = 16;

  private static final long FIRST_BUDGET = 1 << 18;

  private final Netlist netlist;
  private final WordLayout layout;
  private final @Nullable Net clock;
  private final Audience audience;
  private final long price;

  // These count edges since the simulation began.
  private long nextLook;
  private long disturbed;
  private long restUntil;
  private long attemptBegan;

  private @Nullable Attempt attempt;
  private long budget = FIRST_BUDGET;
  private boolean coreMayReadTimers = true;
  private int vetoes;
  private long skipped;

  /**
   * Serves one simulation.
   *
   * @param price the cycles that the engine simulates in the time that an attempt takes
   */
  public FastForward(
      Netlist netlist, WordLayout layout, @Nullable Net clock, Audience audience, long price) {
    this.netlist = netlist;
    this.layout = layout;
    this.clock = clock;
    this.audience = audience;
    this.price = price;
  }

  /** Returns the count of edges at which the machine must stop, for {@link #look}. */
  public long nextLook() {
    return nextLook;
  }

  /** Returns the cycles that have been skipped so far. */
  public long skipped() {
    return skipped;
  }

  /** Notes that something has happened which need not repeat, such as a change of an input. */
  public void disturb(long edge) {
    if (attempt != null) {
      giveUp(attempt, edge);
    }
    disturbed = edge;
    nextLook = edge + price / 4;
  }

  /** Forbids all jumps, or takes one such veto back. */
  public void veto(long edge, boolean forbid) {
    vetoes += forbid ? 1 : -1;
    disturb(edge);
  }

  /**
   * Looks at a settled machine, and may move it on.
   *
   * @param edge the edges so far, which must have reached {@link #nextLook}
   * @param left the edges still to come in this run
   * @return the edges skipped
   */
  public long look(Machine machine, long edge, long left) {
    Attempt current = attempt;
    if (current == null) {
      nextLook = begin(machine, edge, left);
      return 0;
    }
    long memory = audience.memory();
    long cyclesLeft = left / EDGES_PER_CYCLE;
    boolean spent = current.explored() > budget + current.skipped() / REST;
    long known = current.horizon() - current.nextLook();
    long shortest = memory + price / 64;
    if (spent || current.isFull() || Math.min(cyclesLeft, known) <= shortest) {
      budget *= spent ? 2 : 1;
      // Readings that come too often, or have too many values, may do better as part of the core.
      coreMayReadTimers ^= current.isFull();
      giveUp(current, edge);
      nextLook = edge + 1 + (known <= shortest ? EDGES_PER_CYCLE * Math.max(0, known) : 0);
      return 0;
    }
    long cycles = current.look(machine, current.nextLook() + cyclesLeft, memory);
    skipped += cycles;
    nextLook = attemptBegan + EDGES_PER_CYCLE * current.nextLook();
    return EDGES_PER_CYCLE * cycles;
  }

  /** Begins an attempt if the time has come. Returns when to look again. */
  private long begin(Machine machine, long edge, long left) {
    if (clock == null || vetoes > 0) {
      return Long.MAX_VALUE;
    }
    long memory = audience.memory();
    if (left / EDGES_PER_CYCLE < price + memory
        || (edge + left) / EDGES_PER_CYCLE < FIRST_ATTEMPT * price) {
      return edge + left;
    }
    // While listeners still remember the disturbance, the design is likely to be answering it.
    long earliest = Math.max(restUntil, disturbed + EDGES_PER_CYCLE * memory);
    if (edge < earliest || machine.get(layout.firstWord(clock)) != 0) {
      return Math.max(earliest, edge + 1);
    }
    Function<Net, BigInteger> present = net -> layout.read(machine, net);
    Motion motion = new Motion(netlist, clock, present);
    if (motion.writesMemory()) {
      rest(edge, 0);
      return restUntil;
    }
    Division division =
        new Division(motion, audience.repeating(), audience.listened(), coreMayReadTimers, present);
    attempt = new Attempt(layout, division, motion.folder(), machine);
    attemptBegan = edge;
    return edge + EDGES_PER_CYCLE;
  }

  private void giveUp(Attempt spent, long edge) {
    attempt = null;
    if (spent.skipped() < spent.explored() + price / 8) {
      rest(edge, spent.explored());
    }
  }

  private void rest(long edge, long explored) {
    restUntil = edge + EDGES_PER_CYCLE * REST * (explored + price);
  }
}
