package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.bench.run.Settings;
import dev.comseg.benchmarks.compare.Contender.Lap;
import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.compare.Verilator.Effort;
import dev.comseg.benchmarks.work.Stimulus;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The simulators run one workload, taking turns, and must agree on the pins after every lap. */
record Race(String name, Workload workload, Mode mode, double target) implements Row {
  private static final double WARM_UP_SECONDS = 1;
  private static final double LAP_SECONDS = 0.05;
  private static final int ICARUS_LAPS = 3;

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    Files.writeString(folder.resolve("stimulus.txt"), Stimulus.of(workload).text());
    boolean traced = mode == Mode.BENCH_WITH_VCD;
    Verilator model = new Verilator(workload, traced, Effort.FASTEST_MODEL);
    try (Contender verilator = model.start(settings.builds(), folder);
        Contender ours = Ours.start(workload, mode, folder)) {
      List<Contender> both = List.of(ours, verilator);
      Samples icarus = null;
      if (!traced && !settings.quick()) {
        try (Contender third = Icarus.start(workload, folder)) {
          icarus = laps(List.of(ours, verilator, third), ICARUS_LAPS, 1).get(2);
        }
      }
      List<Samples> times = laps(both, settings.quick() ? 5 : 15, warmUp(both));
      Samples ratio = times.get(1).over(times.get(0));
      return new Result(
          perUnit(times.get(0)),
          "Verilator " + perUnit(times.get(1)),
          ratio,
          icarus == null ? "" : "Icarus " + icarus.over(times.get(0)).asRatio());
    }
  }

  /** Runs laps, and returns each contender's nanoseconds for a cycle or a write. */
  List<Samples> laps(List<Contender> contenders, int laps, long rounds) throws IOException {
    List<Samples> times = new ArrayList<>();
    contenders.forEach(unused -> times.add(new Samples()));
    for (int i = 0; i < laps; i++) {
      String agreed = null;
      for (int c = 0; c < contenders.size(); c++) {
        Lap lap = contenders.get(c).run(rounds);
        if (agreed != null && !agreed.equals(lap.checksum())) {
          throw new IOException(
              "the pins of %s have the checksum %s, and those of %s %s"
                  .formatted(
                      contenders.get(0).name(), agreed, contenders.get(c).name(), lap.checksum()));
        }
        agreed = lap.checksum();
        times.get(c).add(lap.seconds() * 1e9 / (double) (rounds * workload.unitsPerRound()));
      }
    }
    return times;
  }

  /** Gives HotSpot time to compile, and returns how many rounds make a lap. */
  private long warmUp(List<Contender> both) throws IOException {
    long rounds = 1;
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      double perRound =
          laps(both, 1, rounds).get(0).median() * (double) workload.unitsPerRound() / 1e9;
      spent += perRound * (double) rounds;
      rounds = (long) Math.ceil(LAP_SECONDS / perRound);
    }
    return rounds;
  }

  private String perUnit(Samples nanoseconds) {
    return rounded(nanoseconds.median()) + (workload.isWriting() ? " ns/write" : " ns/cycle");
  }
}
