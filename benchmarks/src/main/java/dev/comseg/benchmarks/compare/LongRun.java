package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.bench.run.Settings;
import dev.comseg.benchmarks.jmh.ScanOutBenchmark;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A long scan-out through {@code comseg run --every-cycle}, start-up included, beside JMH's figure
 * for it.
 */
record LongRun(String name) implements Row {
  private static final Workload WORKLOAD = Workload.RS0012_TEXT;
  private static final int SECONDS = 500;
  private static final String SCRIPT =
      """
      chip rs0012
      panel 20x2
      wait 500ms
      cmd 38 0C 01 02 06 03 21 0C 00 00
      text "The quick brown fox,"
      cmd C0
      text "jumping 0123456789!?"
      wait %ds
      expect row 2 "jumping 0123456789!?"
      """;

  private record Usage(double seconds, long megabytes) {}

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    Tools.require("time");
    run(settings, folder, 1); // the launcher builds the jar if it must
    long tenthMegabytes = run(settings, folder, SECONDS / 10).megabytes;
    long megabytes = 0;
    Samples ours = new Samples();
    Samples jmh = new Samples();
    for (int i = 0; i < (settings.quick() ? 1 : 3); i++) {
      Usage usage = run(settings, folder, SECONDS);
      megabytes = Math.max(megabytes, usage.megabytes);
      ours.add(usage.seconds * 1e9 / SECONDS / (double) WORKLOAD.setup().fosc());
      jmh.add(nanosecondsInJmh());
    }
    return new Result(
        rounded(ours.median()) + " ns/cycle",
        "JMH: " + rounded(jmh.median()) + " ns/cycle",
        jmh.over(ours),
        "peak memory " + megabytes + " MB; " + tenthMegabytes + " MB for a tenth of the run");
  }

  private static Usage run(Settings settings, Path folder, int seconds) throws IOException {
    Files.writeString(folder.resolve("long.bench"), SCRIPT.replace("%d", "" + seconds));
    List<String> command =
        List.of(
            "time",
            "-f",
            "%M",
            "-o",
            "kilobytes",
            settings.launcher(),
            "run",
            "long.bench",
            "--every-cycle");
    double taken = Tools.run(folder, command).seconds();
    long kilobytes = Long.parseLong(Files.readString(folder.resolve("kilobytes")).strip());
    return new Usage(taken, kilobytes / 1024);
  }

  private static double nanosecondsInJmh() throws IOException {
    Options options =
        new OptionsBuilder()
            .include(ScanOutBenchmark.class.getName())
            .param("workload", WORKLOAD.name())
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getScore();
    } catch (RunnerException e) {
      throw new IOException("JMH failed: " + e.getMessage(), e);
    }
  }
}
