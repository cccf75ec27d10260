package dev.comseg.sim.kernel;

import dev.comseg.netlist.Net;
import dev.comseg.sim.machine.Layout;
import java.util.Arrays;
import java.util.BitSet;

/** Who listens to which net, in the order in which they came. */
final class Listeners {
  /** One listener of one net. */
  static final class Entry {
    private final Net net;
    private final Runnable action;
    private boolean removed;

    private Entry(Net net, Runnable action) {
      this.net = net;
      this.action = action;
    }
  }

  private static final Entry[] NOBODY = {};

  private final Layout layout;

  /** By the first word of the net. An array never changes, so a listener may add and remove. */
  private final Entry[][] entriesOfWord;

  private final int[] firstWordOf;
  private final BitSet words = new BitSet();

  Listeners(Layout layout) {
    this.layout = layout;
    entriesOfWord = new Entry[layout.size()][];
    Arrays.fill(entriesOfWord, NOBODY);
    firstWordOf = new int[layout.size()];
  }

  /** Returns the words that have a listener. The caller must not change the set. */
  BitSet words() {
    return words;
  }

  boolean hears(Net net) {
    return words.get(layout.firstWord(net));
  }

  Entry add(Net net, Runnable action) {
    Entry[] before = entriesOfWord[layout.firstWord(net)];
    Entry[] after = Arrays.copyOf(before, before.length + 1);
    after[before.length] = new Entry(net, action);
    replace(net, after);
    return after[before.length];
  }

  void remove(Entry entry) {
    entry.removed = true;
    replace(
        entry.net,
        Arrays.stream(entriesOfWord[layout.firstWord(entry.net)])
            .filter(other -> !other.removed)
            .toArray(Entry[]::new));
  }

  /** Calls the listeners of some words, which are in rising order: once for each net. */
  void tell(int[] changed, int count) {
    int previous = -1;
    for (int i = 0; i < count; i++) {
      int first = firstWordOf[changed[i]];
      if (first != previous) {
        for (Entry entry : entriesOfWord[first]) {
          if (!entry.removed) {
            entry.action.run();
          }
        }
      }
      previous = first;
    }
  }

  private void replace(Net net, Entry[] entries) {
    int first = layout.firstWord(net);
    int end = first + Layout.wordsIn(net.width());
    entriesOfWord[first] = entries;
    Arrays.fill(firstWordOf, first, end, first);
    words.set(first, end, entries.length > 0);
  }
}
