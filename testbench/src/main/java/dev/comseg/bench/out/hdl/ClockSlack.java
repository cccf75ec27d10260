package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Time;
import dev.comseg.gates.ClockLimit;
import dev.comseg.gates.ClockPaths;
import dev.comseg.gates.DeepestPath;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One clock's longest paths, against the fastest that the datasheet lets it run. Times are in
 * picoseconds.
 *
 * @param delay of every gate, flip-flop and memory
 */
record ClockSlack(ClockPaths paths, ClockLimit limit, long delay) {
  /** A path, and the edge by which it must arrive: the {@code same} or the {@code opposite}. */
  record Leg(String edge, DeepestPath path, long takes, long allowed) {
    long slack() {
      return allowed - takes;
    }
  }

  String name() {
    return paths.clock().path();
  }

  /** Returns none if no path starts and ends on this clock. */
  List<Leg> legs() {
    return Stream.of(
            leg("same", paths.sameEdge(), limit.period()),
            leg("opposite", paths.otherEdge(), limit.pulse()))
        .filter(leg -> leg.path.depth() > 0)
        .toList();
  }

  Leg tightest() {
    return Collections.min(legs(), Comparator.comparingLong(Leg::slack));
  }

  /** Returns the fastest square wave that these gates meet. */
  double highestHertz() {
    return (double) Time.ms(1000) / (double) (paths.shortestPeriod() * delay);
  }

  /** Returns the longest delay that would meet the limit. */
  long slowestGate() {
    return legs().stream().mapToLong(leg -> leg.allowed / leg.path.depth()).min().orElseThrow();
  }

  private Leg leg(String edge, DeepestPath path, long allowed) {
    return new Leg(edge, path, path.depth() * delay, allowed);
  }
}
