package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.core.CallStack;
import dev.comseg.bench.Rule;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where the firmware was at each of its first edges, since a check may blame an edge long after it.
 * Of a longer run it keeps only the moments at which a rule is broken for its first few times.
 */
final class StackLog {
  private static final int EDGES = 1 << 16;
  private static final int BREACHES_A_RULE = 1_000;

  private final long[] times = new long[EDGES];
  private final @Nullable CallStack[] stacks = new CallStack[EDGES];
  private final Map<Long, CallStack> breaches = new HashMap<>();
  private final Map<Rule, Integer> counts = new EnumMap<>(Rule.class);
  private int size;

  boolean hasRoom() {
    return size < EDGES;
  }

  void addEdge(long time, CallStack stack) {
    times[size] = time;
    stacks[size++] = stack;
  }

  void addBreach(Rule rule, long time, CallStack stack) {
    if (counts.merge(rule, 1, Integer::sum) <= BREACHES_A_RULE) {
      breaches.put(time, stack);
    }
  }

  Optional<CallStack> at(long time) {
    int index = Arrays.binarySearch(times, 0, size, time);
    return Optional.ofNullable(index >= 0 ? stacks[index] : breaches.get(time));
  }
}
