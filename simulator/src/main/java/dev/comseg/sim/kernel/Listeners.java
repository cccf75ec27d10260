package dev.comseg.sim.kernel;

import dev.comseg.netlist.Net;
import dev.comseg.sim.machine.WordLayout;
import dev.comseg.sim.skip.Audience;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Who listens to which net, in the order in which they came. */
final class Listeners implements Audience {
  /** One listener of one net. */
  static final class Entry {
    private final Net net;
    private final Runnable action;

    /** Null for an ordinary listener. */
    private final @Nullable LongSupplier memory;

    private boolean removed;

    private Entry(Net net, Runnable action, @Nullable LongSupplier memory) {
      this.net = net;
      this.action = action;
      this.memory = memory;
    }
  }

  private static final Entry[] NOBODY = {};

  private final WordLayout layout;

  /** By the first word of the net. An array never changes, so a listener may add and remove. */
  private final Entry[][] entriesOfWord;

  private final int[] firstWordOf;
  private final List<Entry> all = new ArrayList<>();
  private final BitSet words = new BitSet();

  Listeners(WordLayout layout) {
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

  Entry add(Net net, Runnable action, @Nullable LongSupplier memory) {
    Entry[] before = entriesOfWord[layout.firstWord(net)];
    Entry[] after = Arrays.copyOf(before, before.length + 1);
    after[before.length] = new Entry(net, action, memory);
    all.add(after[before.length]);
    replace(net, after);
    return after[before.length];
  }

  void remove(Entry entry) {
    entry.removed = true;
    all.remove(entry);
    replace(
        entry.net,
        Arrays.stream(entriesOfWord[layout.firstWord(entry.net)])
            .filter(other -> !other.removed)
            .toArray(Entry[]::new));
  }

  /**
   * Calls the listeners of some words, which are in rising order: once for each net. Returns
   * whether an ordinary listener was among them.
   */
  boolean tell(int[] changed, int count) {
    boolean ordinary = false;
    int previous = -1;
    for (int i = 0; i < count; i++) {
      int first = firstWordOf[changed[i]];
      if (first != previous) {
        for (Entry entry : entriesOfWord[first]) {
          if (!entry.removed) {
            ordinary |= entry.memory == null;
            entry.action.run();
          }
        }
      }
      previous = first;
    }
    return ordinary;
  }

  @Override
  public List<Net> listened() {
    return nets(/* repeating= */ false);
  }

  @Override
  public List<Net> repeating() {
    return nets(/* repeating= */ true);
  }

  @Override
  public long memory() {
    long longest = 0;
    for (int i = 0; i < all.size(); i++) {
      LongSupplier memory = all.get(i).memory;
      longest = Math.max(longest, memory == null ? 0 : memory.getAsLong());
    }
    return longest;
  }

  private List<Net> nets(boolean repeating) {
    List<Net> nets = new ArrayList<>();
    for (Entry entry : all) {
      if ((entry.memory != null) == repeating) {
        nets.add(entry.net);
      }
    }
    return nets;
  }

  private void replace(Net net, Entry[] entries) {
    int first = layout.firstWord(net);
    int end = first + WordLayout.wordsIn(net.width());
    entriesOfWord[first] = entries;
    Arrays.fill(firstWordOf, first, end, first);
    words.set(first, end, entries.length > 0);
  }
}
