package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.benchmarks.compare.Contest.Times;
import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** comseg beside the fastest of the Verilators, or beside Icarus, with every cycle simulated. */
record Race(String name, Workload workload, Mode mode, boolean withIcarus) implements Row {
  private static final double WARM_UP_SECONDS = 1.5;
  private static final double LAP_SECONDS = 0.02;
  private static final int ICARUS_LAPS = 3;

  Race(String name, Workload workload, Mode mode) {
    this(name, workload, mode, /* withIcarus= */ false);
  }

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    List<Times> times;
    try (Contest contest = new Contest(workload, folder)) {
      contest.add(Ours.start(workload, mode, WARM_UP_SECONDS, folder));
      if (withIcarus) {
        contest.add(Icarus.start(workload, folder));
        times = contest.laps(ICARUS_LAPS, 1);
      } else {
        contest.addVerilators(settings, mode);
        times = contest.lapsOf(LAP_SECONDS, settings.quick() ? 5 : 15);
      }
    }
    Samples ours = times.get(0).nanoseconds();
    List<Times> peers = Contest.fastestFirst(times.subList(1, times.size()));
    List<String> slower = new ArrayList<>();
    for (Times peer : peers.subList(1, peers.size())) {
      slower.add(peer.name() + ": " + perUnit(peer.nanoseconds()));
    }
    Times best = peers.get(0);
    return new Result(
        perUnit(ours),
        best.name() + ": " + perUnit(best.nanoseconds()),
        best.nanoseconds().over(ours),
        String.join("; ", slower));
  }

  private String perUnit(Samples nanoseconds) {
    return rounded(nanoseconds.median()) + (workload.isWriting() ? " ns/write" : " ns/cycle");
  }
}
