package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Time;
import dev.comseg.bench.out.report.Json;
import dev.comseg.bench.out.report.Table;
import dev.comseg.bench.text.Units;
import dev.comseg.gates.ClockPaths;
import dev.comseg.netlist.Internals;
import java.util.ArrayList;
import java.util.List;

/** A chip's static timing, with one delay in every gate, flip-flop and memory. */
public final class TimingReport {
  private final String chip;
  private final long delay;
  private final List<ClockSlack> clocks = new ArrayList<>();
  private final List<String> untimed = new ArrayList<>();

  public TimingReport(PlacedChip placed, long delay) {
    if (delay < 1 || delay > Time.ms(1)) {
      throw new IllegalArgumentException("a gate's delay must be between 1 ps and 1 ms");
    }
    this.delay = delay;
    chip = placed.type().id();
    FastestClocks fastest = FastestClocks.of(placed);
    for (ClockPaths paths : ClockPaths.of(Internals.netlistOf(placed.design()))) {
      ClockSlack clock = new ClockSlack(paths, fastest.of(paths.clock()), delay);
      if (clock.legs().isEmpty()) {
        untimed.add(inChip(clock.name()));
      } else {
        clocks.add(clock);
      }
    }
  }

  public boolean isMet() {
    return clocks.stream().allMatch(clock -> clock.tightest().slack() >= 0);
  }

  public String text() {
    Table summary = new Table("").row("Clock", "Datasheet", "Slack", "Highest");
    Table paths =
        new Table("").row("Longest path of", "Until edge", "Takes", "Allowed", "From", "To");
    for (ClockSlack clock : clocks) {
      long slack = clock.tightest().slack();
      summary.row(
          inChip(clock.name()),
          Units.hertz(clock.limit().hertz()),
          (slack < 0 ? "-" : "") + Units.span(Math.abs(slack)),
          Units.hertz(clock.highestHertz()));
      for (ClockSlack.Leg leg : clock.legs()) {
        paths.row(
            inChip(clock.name()),
            leg.edge(),
            Units.span(leg.takes()),
            Units.span(leg.allowed()),
            inChip(leg.path().from()),
            inChip(leg.path().to()));
      }
    }
    String others =
        untimed.isEmpty()
            ? ""
            : "No path starts and ends on " + String.join(" or ", untimed) + ".\n";
    return "%s, with %s in every gate and flip-flop.\n\n%s\n%s\n%s%s"
        .formatted(
            chip,
            Units.span(delay),
            summary,
            paths,
            others,
            isMet() ? "Timing is met.\n" : misses());
  }

  /** Explains each clock that gates this slow cannot meet. */
  public String misses() {
    StringBuilder text = new StringBuilder();
    for (ClockSlack clock : clocks) {
      ClockSlack.Leg leg = clock.tightest();
      if (leg.slack() < 0) {
        text.append(
            """
            Too slow for the clock %s at %s, so the slack is negative.
              The path to %s takes %s, and has %s. Gates of %s would meet it.
            """
                .formatted(
                    inChip(clock.name()),
                    Units.hertz(clock.limit().hertz()),
                    inChip(leg.path().to()),
                    Units.spanBeside(leg.takes(), leg.allowed()),
                    Units.span(leg.allowed()),
                    Units.span(roundedDown(clock.slowestGate()))));
      }
    }
    return text.toString();
  }

  /** Writes the chip, the delay and the {@link #verdict}. */
  public void fields(Json json) {
    verdict(json.text("chip", chip).nanoseconds("gate_delay_ns", delay));
  }

  public void verdict(Json json) {
    json.flag("timing_met", isMet()).objects("clocks", clocks, TimingReport::clock);
  }

  private static void clock(Json json, ClockSlack clock) {
    json.text("clock", clock.name())
        .number("datasheet_hz", Math.round(clock.limit().hertz()))
        .nanoseconds("slack_ns", clock.tightest().slack())
        .number("highest_hz", Math.round(clock.highestHertz()))
        .objects(
            "paths",
            clock.legs(),
            (of, leg) ->
                of.text("edge", leg.edge())
                    .text("from", leg.path().from())
                    .text("to", leg.path().to())
                    .number("depth", leg.path().depth())
                    .nanoseconds("takes_ns", leg.takes())
                    .nanoseconds("allowed_ns", leg.allowed()));
  }

  /** Keeps three digits, so that the advice still holds as it is printed. */
  private static long roundedDown(long time) {
    return time < 1000 ? time : 10 * roundedDown(time / 10);
  }

  private static String inChip(String path) {
    return path.substring(path.indexOf('.') + 1);
  }
}
