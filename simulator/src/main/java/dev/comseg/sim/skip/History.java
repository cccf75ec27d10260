package dev.comseg.sim.skip;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states in which the core has been seen, and where it went from each. */
final class History {
  /** A state of the core at the start of a cycle. */
  static final class Stop {
    final long[] state;

    /** By the number of what the timers read in that cycle. */
    private final Map<Integer, Leg> legs = new HashMap<>();

    private Stop(long[] state) {
      this.state = state;
    }
  }

  /** The way to the next stop. After its first cycle the core reads no timer. */
  record Leg(Stop to, long cycles, Counts counted) {}

  /** A cycle, and what the tallies have gained on the way to it. */
  record Visit(long cycle, Counts counted) {}

  private final List<Timer> timers = new ArrayList<>();
  private final Map<LongBuffer, Stop> stops = new HashMap<>();
  private final Map<List<BigInteger>, Integer> readings = new HashMap<>();
  private int legs;

  History(List<Timer> all) {
    timers.addAll(all);
    timers.removeIf(timer -> !timer.isRead());
  }

  int legs() {
    return legs;
  }

  Stop stopIn(long[] state) {
    return stops.computeIfAbsent(LongBuffer.wrap(state), key -> new Stop(state));
  }

  @Nullable Leg legFrom(Stop stop, long cycle) {
    return stop.legs.get(readingAt(cycle));
  }

  void add(Stop from, long cycle, Leg leg) {
    from.legs.put(readingAt(cycle), leg);
    legs++;
  }

  private Integer readingAt(long cycle) {
    List<BigInteger> values = new ArrayList<>();
    for (Timer timer : timers) {
      values.addAll(timer.readingAt(cycle));
    }
    return readings.computeIfAbsent(values, key -> readings.size());
  }

  private long steadyUntil(long cycle) {
    long until = Timer.NEVER;
    for (Timer timer : timers) {
      until = Math.min(until, timer.steadyUntil(cycle));
    }
    return until;
  }

  /** Follows the core into the future, for as long as it goes where it has gone before. */
  final class Walk {
    private final Stop home;

    /** The visits since the reading last changed. A second one to a stop closes a lap. */
    private final Map<Stop, Visit> visits = new HashMap<>();

    private Stop at;
    private Visit now;
    private Visit lastAtHome;
    private Integer reading = 0;
    private long steadyUntil;

    Walk(Stop home, long cycle, int tallies) {
      this.home = home;
      at = home;
      now = new Visit(cycle, Counts.zero(tallies));
      lastAtHome = now;
    }

    Visit lastAtHome() {
      return lastAtHome;
    }

    /** Goes on towards a cycle. Returns that, or the earlier one in which something new begins. */
    long towards(long limit) {
      visits.clear();
      while (now.cycle() < limit) {
        if (now.cycle() >= steadyUntil) {
          reading = readingAt(now.cycle());
          steadyUntil = steadyUntil(now.cycle());
          visits.clear();
        }
        skipLaps(Math.min(limit, steadyUntil));
        Leg leg = at.legs.get(reading);
        if (leg == null) {
          return now.cycle();
        }
        if (leg.cycles() > limit - now.cycle()) {
          break;
        }
        at = leg.to();
        now = after(1, leg.cycles(), leg.counted());
        lastAtHome = at == home ? now : lastAtHome;
      }
      return limit;
    }

    /** Leaves the last whole lap to be walked, since that may pass home. */
    private void skipLaps(long end) {
      Visit earlier = visits.put(at, now);
      if (earlier != null) {
        long lap = now.cycle() - earlier.cycle();
        long laps = (end - now.cycle()) / lap - 1;
        if (laps > 0) {
          now = after(laps, lap, now.counted().minus(earlier.counted()));
          visits.clear();
        }
      }
    }

    private Visit after(long times, long cycles, Counts counted) {
      return new Visit(now.cycle() + times * cycles, now.counted().plus(times, counted));
    }
  }
}
