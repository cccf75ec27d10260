package dev.comseg.bench.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a fault that has lost some bits: of all the bytes that would have arrived as these, it
 * finds the likeliest sequence, by Viterbi's method.
 */
final class Repair {
  private static final int BEAM = 12;

  private record Path(int state, double bits, @Nullable Path before) {}

  private final Strobes received;
  private final int lost;
  private final IntUnaryOperator fault;
  private final Grammar grammar;

  /**
   * Prepares to undo a fault.
   *
   * @param lost the lines that it can change, as bits of a strobe
   * @param fault turns a strobe as it was meant into the strobe that arrives
   */
  Repair(Strobes received, int lost, IntUnaryOperator fault) {
    this.received = received;
    this.lost = lost;
    this.fault = fault;
    grammar = new Grammar(received.isFourBit());
  }

  /** Returns the bytes that were most likely meant. */
  int[] bytes() {
    if ((lost & Strobes.RS) == 0 || !received.isFourBit()) {
      return bytesFrom(received.starts());
    }
    // Without RS, nothing but sense tells where a byte starts.
    int[] even = bytesFrom(pairsFrom(0));
    int[] odd = bytesFrom(pairsFrom(1));
    return Score.of(even, true).bits() >= Score.of(odd, true).bits() ? even : odd;
  }

  private int[] pairsFrom(int phase) {
    int[] starts = new int[(received.count() + phase + 1) / 2 + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = Math.min(2 * i - phase, received.count());
    }
    return starts;
  }

  private int[] bytesFrom(int[] starts) {
    List<Path> paths = List.of(new Path(Grammar.AT_FIRST, 0, null));
    for (int i = 0; i + 1 < starts.length; i++) {
      List<Path> longer = new ArrayList<>();
      for (int meant : sourcesOf(starts[i], starts[i + 1] - 1)) {
        for (Path path : paths) {
          double bits = path.bits + grammar.bits(path.state, meant);
          keepIfGood(longer, new Path(grammar.after(path.state, meant), bits, path));
        }
      }
      paths = longer;
    }
    int[] bytes = new int[starts.length - 1];
    Path path = paths.get(0);
    for (int i = bytes.length - 1; i >= 0 && path != null; i--, path = path.before) {
      bytes[i] = path.state & Grammar.LAST;
    }
    return bytes;
  }

  /** Returns the bytes that arrive as the one from a first to a last strobe. */
  private List<Integer> sourcesOf(int first, int last) {
    List<Integer> bytes = new ArrayList<>();
    for (int high : sourcesOf(received.at(first))) {
      for (int low : first == last ? List.of(high) : sourcesOf(received.at(last))) {
        if (((high ^ low) & Strobes.RS) == 0) {
          bytes.add(received.join(high, low, last - first + 1));
        }
      }
    }
    if (bytes.isEmpty()) {
      bytes.add(received.join(received.at(first), received.at(last), last - first + 1));
    }
    return bytes;
  }

  private List<Integer> sourcesOf(int strobe) {
    List<Integer> strobes = new ArrayList<>();
    int flipped = 0;
    do {
      if (fault.applyAsInt(strobe ^ flipped) == strobe) {
        strobes.add(strobe ^ flipped);
      }
      flipped = (flipped - lost) & lost; // the next subset of the lost lines
    } while (flipped != 0);
    return strobes;
  }

  /** Keeps the best path to each state, and only the best few of those, in order. */
  private static void keepIfGood(List<Path> paths, Path path) {
    int place = 0;
    for (; place < paths.size() && paths.get(place).bits >= path.bits; place++) {
      if (paths.get(place).state == path.state) {
        return;
      }
    }
    paths.add(place, path);
    for (int i = place + 1; i < paths.size(); i++) {
      if (paths.get(i).state == path.state || i == BEAM) {
        paths.remove(i);
        return;
      }
    }
  }
}
