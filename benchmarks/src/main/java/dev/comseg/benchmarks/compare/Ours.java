package dev.comseg.benchmarks.compare;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.comseg.benchmarks.work.BenchRun;
import dev.comseg.benchmarks.work.EngineRun;
import dev.comseg.benchmarks.work.Run;
import dev.comseg.benchmarks.work.Workload;
import dev.comseg.sim.Engine;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** comseg as a {@link Contender}. A fresh JVM has learnt nothing from the rows before. */
public final class Ours {
  /** How much of comseg takes part. */
  enum Mode {
    ENGINE,
    BENCH,
    BENCH_WITH_VCD
  }

  private Ours() {}

  static Contender start(Workload workload, Mode mode, Path folder) throws IOException {
    return new Contender(
        "comseg",
        folder,
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            Ours.class.getName(),
            workload.name(),
            mode.name()));
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    try (Run run = prepare(Workload.valueOf(arguments[0]), Mode.valueOf(arguments[1]))) {
      for (String line; (line = requests.readLine()) != null; ) {
        for (long rounds = Long.parseLong(line); rounds > 0; rounds--) {
          run.round();
        }
        System.out.println(HexFormat.of().toHexDigits(run.checksum()));
      }
    }
  }

  private static Run prepare(Workload workload, Mode mode) {
    return switch (mode) {
      case ENGINE -> new EngineRun(workload);
      case BENCH -> new BenchRun(workload, Engine.COMPILED);
      case BENCH_WITH_VCD -> new BenchRun(workload, Engine.COMPILED).tracing(Path.of("comseg.vcd"));
    };
  }
}
