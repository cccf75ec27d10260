package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.benchmarks.compare.Contest.Times;
import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Fast-forward: {@code comseg run} for 3,000 s of a blinking screen, from the start of its process.
 * Verilator would take minutes, so its time is worked out from its speed on the same board.
 */
record SteadyScreen(String name, Workload workload) implements Row {
  private static final int SECONDS = 3000;
  private static final double LAP_SECONDS = 0.1;
  private static final String SCRIPT =
      """
      init
      text "The quick fox"
      cmd 0F
      wait %ds
      expect row 1 "The quick fox"
      """;

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    int laps = settings.quick() ? 1 : 5;
    Times peer;
    try (Contest contest = new Contest(workload, folder)) {
      contest.addVerilators(settings, Mode.BENCH);
      peer = Contest.fastestFirst(contest.lapsOf(LAP_SECONDS, laps)).get(0);
    }
    Samples theirs = peer.nanoseconds().times((double) workload.setup().fosc() * SECONDS / 1e9);
    secondsFor(1, settings, folder); // the launcher builds the jar if it must
    Samples ours = new Samples();
    Samples oneSecond = new Samples();
    for (int i = 0; i < laps; i++) {
      ours.add(secondsFor(SECONDS, settings, folder));
      oneSecond.add(secondsFor(1, settings, folder));
    }
    return new Result(
        rounded(ours.median()) + " s",
        peer.name() + ": " + rounded(theirs.median()) + " s",
        theirs.over(ours),
        ours.over(oneSecond).asRatio() + " a run of 1 s");
  }

  private double secondsFor(int wait, Settings settings, Path folder) throws IOException {
    Files.writeString(folder.resolve("steady.bench"), SCRIPT.replace("%d", "" + wait));
    String chip = workload.setup().chip().id();
    String panel = workload.setup().panel().toString();
    List<String> command =
        List.of(settings.launcher(), "run", "steady.bench", "--chip", chip, "--panel", panel);
    return Tools.run(folder, command).seconds();
  }
}
