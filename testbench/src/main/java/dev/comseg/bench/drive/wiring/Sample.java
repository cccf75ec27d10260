package dev.comseg.bench.drive.wiring;

import dev.comseg.bench.traffic.LevelLog;
import dev.comseg.waves.read.Capture;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * The start of the activity on the 64 likeliest channels. A probe is one of those, by its number in
 * the {@link LevelLog}.
 */
final class Sample implements Capture.Sink {
  private static final int CHANGES_A_CHANNEL = 1 << 18;

  /** Most captures have told all by the first look. A design's clock can fill many more. */
  private static final int FIRST_LOOK = 1 << 14;

  private static final int LAST_LOOK = 1 << 24;

  /** Stops the source. */
  private static final class Enough extends RuntimeException {}

  private final Claims claims;
  private final List<Integer> probed;
  private final Predicate<Sample> suffices;
  private final LevelLog activity = new LevelLog(CHANGES_A_CHANNEL).droppingClocks();
  private int taken;
  private int seen;
  private int nextLook = FIRST_LOOK;

  private Sample(Claims claims, Predicate<Sample> suffices) {
    this.claims = claims;
    this.suffices = suffices;
    List<Integer> all = claims.byLikelihood();
    probed = all.subList(0, Math.min(all.size(), Long.SIZE));
  }

  /** Shows ever more of a source to {@code suffices}, until it agrees or the bound is reached. */
  static void take(
      BiConsumer<int[], Capture.Sink> source, Claims claims, Predicate<Sample> suffices) {
    Sample sample = new Sample(claims, suffices);
    try {
      source.accept(sample.probed.stream().mapToInt(Integer::intValue).toArray(), sample);
      boolean unused = suffices.test(sample);
    } catch (Enough expected) {
      // The run itself reads the rest.
    }
  }

  /** A line that floats is taken as pulled up, which I2C needs. */
  @Override
  public void levels(long ps, long high, long unknown) {
    activity.add(ps, high | unknown);
    if (++taken == nextLook || activity.isFull()) {
      nextLook *= 4;
      boolean isNews = activity.size() != seen;
      seen = activity.size();
      if ((isNews && suffices.test(this)) || activity.isFull() || taken == LAST_LOOK) {
        throw new Enough();
      }
    }
  }

  LevelLog activity() {
    return activity;
  }

  int channelOf(int probe) {
    return probed.get(probe);
  }

  /** Returns -1 for a channel that is not among the 64. */
  int probeOf(int channel) {
    return probed.indexOf(channel);
  }

  long all() {
    return probed.size() == Long.SIZE ? -1 : (1L << probed.size()) - 1;
  }

  /** Returns the probes that no firm claim to one of some roles holds. */
  long spare(List<String> roles) {
    long spare = 0;
    for (int probe = 0; probe < probed.size(); probe++) {
      spare |= claims.isTaken(probed.get(probe), roles) ? 0 : 1L << probe;
    }
    return spare;
  }

  /** Returns the probes that may have a role: those that claim it firmly, or else the spare. */
  long allowed(String role, long spare) {
    List<Integer> firm = claims.firmCandidates(role);
    if (firm == null) {
      return spare;
    }
    long probes = 0;
    for (int channel : firm) {
      probes |= probed.contains(channel) ? 1L << probeOf(channel) : 0;
    }
    return probes;
  }
}
