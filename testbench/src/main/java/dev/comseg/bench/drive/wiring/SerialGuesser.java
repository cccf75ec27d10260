package dev.comseg.bench.drive.wiring;

import static dev.comseg.bench.traffic.LevelLog.channelsIn;

import dev.comseg.bench.Bus;
import dev.comseg.bench.adapter.Adapter;
import dev.comseg.bench.adapter.Adapters;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.traffic.ClockEdges;
import dev.comseg.bench.traffic.LevelLog;
import dev.comseg.bench.traffic.Score;
import dev.comseg.bench.traffic.Strobes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a clock, a select and a data line among the channels, and what they drive. */
record SerialGuesser(Sample sample, Claims claims, Request request) {
  private static final List<String> ROLES = List.of("CSB", "SCL", "SDI", "SDO", "RS", "RCLK");
  private static final int MOST_CLOCKS = 1 << 14;
  private static final int FEWEST_CLOCK_CHANGES = 64;
  private static final int MOST_FRAMINGS = 24;

  /** About the logarithm of the number of ways to pick the lines. */
  private static final int CHOICES = 10;

  @Nullable Guess guess() {
    LevelLog activity = sample.activity();
    long spare = sample.spare(ROLES);
    long moving = activity.changing(1) & ~activity.clocks();
    long clocks = sample.allowed("SCL", spare) & activity.changing(FEWEST_CLOCK_CHANGES);
    String select = claims.isFirm("RCLK") ? "RCLK" : "CSB";
    // Each controller in a dump has a select of this name, and the likeliest is the first's.
    long selects =
        claims.isFirm(select) ? 1L << sample.probeOf(claims.candidates(select).get(0)) : spare;
    Guess best = null;
    int framings = 0;
    for (int scl : channelsIn(clocks)) {
      ClockEdges edges = new ClockEdges(activity, scl, MOST_CLOCKS);
      for (int csb : channelsIn(selects & moving & ~(1L << scl))) {
        SerialFrames frames = new SerialFrames(edges, csb);
        if (frames.areWhole() && framings++ < MOST_FRAMINGS) {
          long rest = moving & ~(1L << scl | 1L << csb);
          for (int sdi : channelsIn(sample.allowed("SDI", spare) & rest)) {
            Map<String, Integer> lines = new LinkedHashMap<>();
            lines.put("CSB", sample.channelOf(csb));
            lines.put("SCL", sample.channelOf(scl));
            lines.put("SDI", sample.channelOf(sdi));
            long rs = sample.allowed("RS", spare) & rest & ~(1L << sdi);
            best = Guess.better(best, guess(frames, lines, sdi, rs));
          }
        }
      }
    }
    return best;
  }

  private @Nullable Guess guess(SerialFrames frames, Map<String, Integer> lines, int sdi, long rs) {
    Guess best = ifSane(Bus.SPI, lines, frames.withPrefixes(sdi));
    best = Guess.better(best, ifSane(Bus.SPI3, lines, frames.withDataLengths(sdi)));
    for (Adapter adapter : Adapters.ALL) {
      if ((adapter.inputs() & Lines.RCLK) != 0 && request.considers(adapter.bus())) {
        Map<String, Integer> latched = new LinkedHashMap<>();
        lines.forEach((role, channel) -> latched.put(role.equals("CSB") ? "RCLK" : role, channel));
        best =
            Guess.better(
                best,
                new PortGuesser(adapter, latched, List.of(frames.latched(sdi))).guess(request));
      }
    }
    for (int probe : channelsIn(rs)) {
      Map<String, Integer> four = new LinkedHashMap<>(lines);
      four.put("RS", sample.channelOf(probe));
      best = Guess.better(best, ifSane(Bus.SPI4, four, frames.withRs(sdi, probe)));
    }
    return best;
  }

  private @Nullable Guess ifSane(Bus bus, Map<String, Integer> lines, Strobes writes) {
    Score score = Score.of(writes);
    return request.considers(bus) && score.convinces(CHOICES) ? new Guess(bus, lines, score) : null;
  }
}
