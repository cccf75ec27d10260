package dev.comseg.sim.skip;

import dev.comseg.netlist.Net;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Looks at the core in a running machine. This may happen in every cycle, so it must be quick. */
final class Core {
  private static final int UNNAMED = -1;

  private record Test(Division.Test of, int word) {}

  private final WordLayout layout;
  private final int[] words;
  private final Test[][] guards;

  /** The word that differed last is the most likely to differ again. */
  private int suspect;

  Core(WordLayout layout, Division division, Folder folder) {
    this.layout = layout;
    List<Integer> all = new ArrayList<>();
    for (Net register : division.core()) {
      for (int i = 0; i < WordLayout.wordsIn(register.width()); i++) {
        all.add(layout.firstWord(register) + i);
      }
    }
    words = new int[all.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = all.get(i);
    }
    guards = new Test[division.guards.size()][];
    int index = 0;
    for (List<Division.Test> guard : division.guards) {
      List<Test> tests = new ArrayList<>();
      for (Division.Test test : guard) {
        Net name = folder.nameOf(test.bit());
        tests.add(new Test(test, name == null ? UNNAMED : layout.firstWord(name)));
      }
      guards[index++] = tests.toArray(new Test[0]);
    }
  }

  int size() {
    return words.length;
  }

  boolean everReadsTimers() {
    return guards.length > 0;
  }

  long[] stateIn(Machine machine) {
    long[] state = new long[words.length];
    for (int i = 0; i < state.length; i++) {
      state[i] = machine.get(words[i]);
    }
    return state;
  }

  boolean hasState(Machine machine, long[] state) {
    for (int same = 0; same < words.length; same++) {
      if (machine.get(words[suspect]) != state[suspect]) {
        return false;
      }
      suspect = (suspect + 1) % words.length;
    }
    return true;
  }

  /** Whether the coming rising edge may read a timer. */
  boolean readsTimers(Machine machine) {
    for (Test[] guard : guards) {
      int held = 0;
      while (held < guard.length && holds(guard[held], machine)) {
        held++;
      }
      if (held == guard.length) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(Test test, Machine machine) {
    if (test.word() != UNNAMED) {
      return (machine.get(test.word()) != 0) == test.of().level();
    }
    BigInteger bit =
        Motion.valueOf(test.of().bit(), net -> layout.read(machine, net), new HashMap<>());
    return (bit.signum() != 0) == test.of().level();
  }
}
