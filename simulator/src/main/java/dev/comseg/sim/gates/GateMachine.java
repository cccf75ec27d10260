package dev.comseg.sim.gates;

import dev.comseg.gates.Circuit;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Net;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates gates without delays. Only a gate whose input has changed is evaluated, and only after
 * all the gates that feed it, so each is evaluated at most once a round and nothing glitches.
 */
final class GateMachine implements Machine {
  private final String name;
  private final Fabric fabric;
  private final FlipFlops[] banks;
  private final int[][] wiresOfWord;
  private final int clock;
  private final WireSet stale;
  private final WireSet flipping;
  private final boolean[] isWatched;
  private final long[] reported;
  private int[] watchedWords = {};
  private boolean watchedWireMoved;

  GateMachine(
      String name, Circuit circuit, WordLayout layout, @Nullable Net clock, BitSet watched) {
    this.name = name;
    fabric = new Fabric(circuit);
    fabric.evaluateAll();
    stale = new WireSet(fabric.levels.length);
    flipping = new WireSet(fabric.levels.length);
    banks =
        circuit.banks().stream()
            .map(bank -> new FlipFlops(bank, fabric, flipping::add, stale::add))
            .toArray(FlipFlops[]::new);
    wiresOfWord = new int[layout.size()][];
    for (int word = 0; word < layout.size(); word++) {
      List<Node> bits = circuit.bitsOf(layout.netOf(word));
      int low = layout.offsetOf(word);
      wiresOfWord[word] = fabric.wiresOf(bits.subList(low, Math.min(low + Long.SIZE, bits.size())));
    }
    this.clock = clock == null ? WireSet.NONE : wiresOfWord[layout.firstWord(clock)][0];
    isWatched = new boolean[fabric.levels.length];
    reported = new long[layout.size()];
    watching(watched);
  }

  @Override
  public long get(int word) {
    return fabric.words.read(wiresOfWord[word]);
  }

  @Override
  public void put(int word, long value) {
    for (long changes = get(word) ^ value; changes != 0; changes ^= Long.lowestOneBit(changes)) {
      flip(wiresOfWord[word][Long.numberOfTrailingZeros(changes)]);
    }
    propagate();
  }

  @Override
  public void load(int word, long value) {
    put(word, value);
    for (FlipFlops bank : banks) {
      bank.takeLevels();
    }
  }

  @Override
  public void settle() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (FlipFlops bank : banks) {
        bank.react();
      }
      boolean moved = false;
      for (int q = flipping.take(); q != WireSet.NONE; q = flipping.take()) {
        flip(q);
        moved = true;
      }
      if (!propagate() && !moved) {
        return;
      }
    }
    throw Machine.neverSettles(name);
  }

  @Override
  public void forgetEdges() {
    for (FlipFlops bank : banks) {
      bank.forgetEdge();
    }
  }

  @Override
  public long toggleClock(long edges) {
    long done = 0;
    do {
      flip(clock);
      propagate();
      settle();
    } while (++done < edges && !watchedWireMoved);
    return done;
  }

  @Override
  public int collectChanges(int[] words) {
    if (!watchedWireMoved) {
      return 0;
    }
    watchedWireMoved = false;
    int count = 0;
    for (int word : watchedWords) {
      long before = reported[word];
      reported[word] = get(word);
      if (reported[word] != before) {
        words[count++] = word;
      }
    }
    return count;
  }

  @Override
  public Machine watching(BitSet words) {
    watchedWords = words.stream().toArray();
    Arrays.fill(isWatched, false);
    for (int word : watchedWords) {
      reported[word] = get(word);
      for (int wire : wiresOfWord[word]) {
        isWatched[wire] = true;
      }
    }
    return this;
  }

  /** Evaluates the stale gates, and those that they make stale. Returns whether there were any. */
  private boolean propagate() {
    boolean any = false;
    for (int gate = stale.take(); gate != WireSet.NONE; gate = stale.take()) {
      any = true;
      if (fabric.evaluate(gate) != fabric.levels[gate]) {
        flip(gate);
      }
    }
    return any;
  }

  private void flip(int wire) {
    fabric.levels[wire] ^= 1;
    watchedWireMoved |= isWatched[wire];
    for (int reader : fabric.readersOf(wire)) {
      stale.add(reader);
    }
  }
}
