package dev.comseg.sim.skip;

import dev.comseg.netlist.Net;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.math.BigInteger;
import java.util.List;

/**
 * Follows the core through one undisturbed span, learns its ways, and jumps where it can. Cycles
 * count from the span's start, and each begins with the clock low.
 */
final class Attempt {
  private static final int MOST_LEGS = 4096;
  private static final int MOST_WORDS_KEPT = 1 << 22;

  private final WordLayout layout;
  private final Core core;
  private final List<Timer> timers;
  private final History history;
  private final long horizon;

  /** The last stop, and its cycle. */
  private History.Stop stop;

  private long stopCycle;

  /** Whether the leg from there is new, so that each of its cycles has to be looked at. */
  private boolean exploring = true;

  /** A leg ends here at the latest. Doubling this finds a loop of any length, as Brent does. */
  private long longestLeg;

  private long nextLook = 1;
  private long explored;
  private long skipped;

  Attempt(WordLayout layout, Division division, Folder folder, Machine machine) {
    this.layout = layout;
    core = new Core(layout, division, folder);
    timers = division.timers;
    history = new History(timers);
    long nearest = Timer.NEVER;
    for (Timer timer : timers) {
      nearest = Math.min(nearest, timer.horizon());
    }
    horizon = nearest;
    longestLeg = core.everReadsTimers() ? 1 << 16 : 1 << 4;
    stop = history.stopIn(core.stateIn(machine));
  }

  /** Returns the cycle at whose start {@link #look} must be called. */
  long nextLook() {
    return nextLook;
  }

  /** Returns the cycle from which the timers are not known. */
  long horizon() {
    return horizon;
  }

  /** Returns how many cycles it has had to look at one by one. */
  long explored() {
    return explored;
  }

  long skipped() {
    return skipped;
  }

  boolean isFull() {
    return history.legs() > MOST_LEGS || (long) history.legs() * core.size() > MOST_WORDS_KEPT;
  }

  /**
   * Looks at the machine in a cycle before the horizon, and may move it on to a later one.
   *
   * @param end the cycle at whose start the run ends
   * @param memory the cycles that must be simulated before anything new happens
   * @return the cycles skipped
   */
  long look(Machine machine, long end, long memory) {
    long cycle = nextLook;
    if (exploring && !endsLeg(machine, cycle - stopCycle)) {
      nextLook++;
      return 0;
    }
    History.Stop reached = history.stopIn(core.stateIn(machine));
    if (exploring) {
      history.add(stop, stopCycle, new History.Leg(reached, cycle - stopCycle));
    }
    stop = reached;
    stopCycle = jump(machine, cycle, Math.min(end, horizon), memory);
    History.Leg known = history.legFrom(stop, stopCycle);
    exploring = known == null;
    nextLook = stopCycle + (known == null ? 1 : known.cycles());
    return stopCycle - cycle;
  }

  private boolean endsLeg(Machine machine, long length) {
    explored++;
    if (length == longestLeg) {
      longestLeg *= 2;
      return true;
    }
    return core.readsTimers(machine) || core.hasState(machine, stop.state);
  }

  /** Returns the cycle in which it has left the machine. */
  private long jump(Machine machine, long cycle, long end, long memory) {
    History.Walk walk = history.new Walk(stop, cycle);
    walk.towards(end - memory);
    long landing = walk.lastAtHome();
    long firstNew = walk.towards(end);
    if (landing > firstNew - memory) {
      walk = history.new Walk(stop, cycle);
      walk.towards(firstNew - memory);
      landing = walk.lastAtHome();
    }
    if (landing > cycle) {
      for (Timer timer : timers) {
        load(machine, timer.registers(), timer.valuesAt(landing));
      }
      skipped += landing - cycle;
    }
    return landing;
  }

  private void load(Machine machine, List<Net> registers, List<BigInteger> values) {
    for (int i = 0; i < registers.size(); i++) {
      Net register = registers.get(i);
      for (int word = 0; word < WordLayout.wordsIn(register.width()); word++) {
        machine.load(
            layout.firstWord(register) + word,
            values.get(i).shiftRight(Long.SIZE * word).longValue());
      }
    }
  }
}
