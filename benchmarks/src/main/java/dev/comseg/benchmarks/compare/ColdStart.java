package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.bench.run.Settings;
import dev.comseg.benchmarks.compare.Verilator.Effort;
import dev.comseg.benchmarks.work.Stimulus;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * {@code comseg demo}, from the start of its process, beside the first Verilator building an RS0012
 * as quickly as it can, initialising it and tracing a frame.
 */
record ColdStart(String name) implements Row {
  private static final Workload LIKE_THE_DEMO = Workload.RS0012_TEXT;

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    List<String> demo = List.of(settings.launcher(), "demo");
    Tools.run(folder, demo); // the launcher builds the jar if it must
    Files.writeString(folder.resolve("stimulus.txt"), Stimulus.of(LIKE_THE_DEMO).text());
    Verilator model =
        new Verilator(
            settings.verilators().get(0),
            LIKE_THE_DEMO,
            Ours.Mode.BENCH_WITH_VCD,
            Effort.FASTEST_BUILD);
    Samples ours = new Samples();
    String peer = "";
    Samples theirs = new Samples();
    for (int i = 0; i < (settings.quick() ? 1 : 3); i++) {
      ours.add(Tools.run(folder, demo).seconds());
      long start = System.nanoTime();
      try (Contender verilator = model.start(folder.resolve("build" + i), folder)) {
        verilator.run(1);
        peer = verilator.name();
      }
      theirs.add((double) (System.nanoTime() - start) / 1e9);
    }
    return new Result(
        rounded(ours.median()) + " s",
        peer + ": " + rounded(theirs.median()) + " s",
        theirs.over(ours),
        "");
  }
}
