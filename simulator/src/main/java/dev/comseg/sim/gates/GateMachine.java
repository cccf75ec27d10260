package dev.comseg.sim.gates;

import dev.comseg.gates.Circuit;
import dev.comseg.gates.Node;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import dev.comseg.sim.machine.Machine;
import dev.comseg.sim.machine.WordLayout;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates gates without delays, a small cone of them at a time. Only a cone whose input has
 * changed is looked at, and its output flips only after all that feed it have, so nothing glitches.
 */
public final class GateMachine implements Machine {
  private final String name;
  private final CellArray cells;
  private final Levels levels;
  private final Memories memories;
  private final ClockDomain[] domains;
  private final ClockDomain[] acting;
  private final int[][] wiresOfWord;
  private final int clock;
  private final long[] reported;
  private int[] watchedWords = {};

  public GateMachine(Netlist netlist, WordLayout layout, @Nullable Net clock, BitSet watched) {
    name = netlist.name();
    Circuit circuit = Circuit.of(netlist);
    Placement placement = new Placement(circuit);
    cells = placement.cells;
    levels = new Levels(cells.levels);
    memories = new Memories(circuit, placement);
    domains =
        placement.domains.stream()
            .map(domain -> new ClockDomain(domain, placement, memories))
            .toArray(ClockDomain[]::new);
    acting = new ClockDomain[domains.length];
    wiresOfWord = new int[layout.size()][];
    for (int word = 0; word < layout.size(); word++) {
      List<Node> bits = circuit.bitsOf(layout.netOf(word));
      int low = layout.offsetOf(word);
      wiresOfWord[word] =
          placement.wiresOf(bits.subList(low, Math.min(low + Long.SIZE, bits.size())));
    }
    this.clock = clock == null ? -1 : wiresOfWord[layout.firstWord(clock)][0];
    reported = new long[layout.size()];

    cells.flip(placement.wireOf(Node.Level.HIGH));
    for (ClockDomain domain : domains) {
      domain.sampleReset();
      domain.commit();
    }
    propagate();
    forgetEdges();
    watching(watched);
  }

  @Override
  public long get(int word) {
    return levels.read(wiresOfWord[word]);
  }

  @Override
  public void put(int word, long value) {
    for (long changes = get(word) ^ value; changes != 0; changes ^= Long.lowestOneBit(changes)) {
      cells.flip(wiresOfWord[word][Long.numberOfTrailingZeros(changes)]);
    }
    propagate();
  }

  @Override
  public void load(int word, long value) {
    put(word, value);
  }

  @Override
  public void settle() {
    for (int round = 0; (cells.moved & CellArray.TRIGGER) != 0; round++) {
      if (round == MOST_ROUNDS) {
        throw Machine.neverSettles(name);
      }
      cells.moved &= ~CellArray.TRIGGER;
      int count = 0;
      for (ClockDomain domain : domains) {
        if (domain.sample()) {
          acting[count++] = domain;
        }
      }
      for (int i = 0; i < count; i++) {
        acting[i].commit();
      }
      propagate();
    }
  }

  @Override
  public void forgetEdges() {
    for (ClockDomain domain : domains) {
      domain.forgetEdge();
    }
  }

  @Override
  public long toggleClock(long edges) {
    long done = 0;
    do {
      cells.flip(clock);
      propagate();
      settle();
    } while (++done < edges && (cells.moved & CellArray.WATCHED) == 0);
    return done;
  }

  @Override
  public int collectChanges(int[] words) {
    if ((cells.moved & CellArray.WATCHED) == 0) {
      return 0;
    }
    cells.moved &= ~CellArray.WATCHED;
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
    cells.unmarkAll(CellArray.WATCHED);
    for (int word : watchedWords) {
      reported[word] = get(word);
      for (int wire : wiresOfWord[word]) {
        cells.mark(wire, CellArray.WATCHED);
      }
    }
    return this;
  }

  private void propagate() {
    for (int cell = cells.takeLogic(); cell >= 0; cell = cells.takeLogic()) {
      if (memories.isReadPort(cell)) {
        memories.read(cell);
      } else {
        cells.fire(cell);
      }
    }
  }
}
