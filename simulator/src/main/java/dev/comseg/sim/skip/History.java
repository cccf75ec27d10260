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
  record Leg(Stop to, long cycles) {}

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

    /** When each stop was last visited with the present reading. A second visit closes a lap. */
    private final Map<Stop, Long> visits = new HashMap<>();

    private Stop at;
    private long now;
    private long lastAtHome;
    private Integer reading = 0;
    private long steadyUntil;

    Walk(Stop home, long cycle) {
      this.home = home;
      at = home;
      now = cycle;
      lastAtHome = cycle;
    }

    long lastAtHome() {
      return lastAtHome;
    }

    /** Goes on towards a cycle. Returns that, or the earlier one in which something new begins. */
    long towards(long limit) {
      visits.clear();
      while (now < limit) {
        if (now >= steadyUntil) {
          reading = readingAt(now);
          steadyUntil = steadyUntil(now);
          visits.clear();
        }
        skipLaps(Math.min(limit, steadyUntil));
        Leg leg = at.legs.get(reading);
        if (leg == null) {
          return now;
        }
        if (leg.cycles() > limit - now) {
          break;
        }
        at = leg.to();
        now += leg.cycles();
        lastAtHome = at == home ? now : lastAtHome;
      }
      return limit;
    }

    /** Leaves the last whole lap to be walked, since that may pass home. */
    private void skipLaps(long end) {
      Long earlier = visits.put(at, now);
      long laps = earlier == null ? 0 : (end - now) / (now - earlier) - 1;
      if (earlier != null && laps > 0) {
        now += laps * (now - earlier);
        visits.clear();
      }
    }
  }
}
