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
    BENCH_WITH_VCD,
    GATES
  }

  private Ours() {}

  static Contender start(Workload workload, Mode mode, double warmUpSeconds, Path folder)
      throws IOException {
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
            mode.name(),
            Double.toString(warmUpSeconds)));
  }

  public static void main(String[] arguments) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    Workload workload = Workload.valueOf(arguments[0]);
    Mode mode = Mode.valueOf(arguments[1]);
    try (Run run = prepare(workload, mode, Path.of("comseg.vcd"))) {
      // HotSpot learns on a board of its own, so that the peers need not keep up with that.
      warmUp(workload, mode, Double.parseDouble(arguments[2]));
      for (String line; (line = requests.readLine()) != null; ) {
        for (long rounds = Long.parseLong(line); rounds > 0; rounds--) {
          run.round();
        }
        System.out.println(HexFormat.of().toHexDigits(run.checksum()));
      }
    }
  }

  private static void warmUp(Workload workload, Mode mode, double seconds) {
    try (Run run = prepare(workload, mode, Path.of("warm-up.vcd"))) {
      for (long end = System.nanoTime() + (long) (seconds * 1e9); System.nanoTime() < end; ) {
        run.round();
      }
    }
  }

  private static Run prepare(Workload workload, Mode mode, Path vcd) {
    return switch (mode) {
      case ENGINE -> new EngineRun(workload);
      case BENCH -> new BenchRun(workload, Engine.COMPILED);
      case GATES -> new BenchRun(workload, Engine.GATES);
      case BENCH_WITH_VCD -> new BenchRun(workload, Engine.COMPILED).tracing(vcd);
    };
  }
}
