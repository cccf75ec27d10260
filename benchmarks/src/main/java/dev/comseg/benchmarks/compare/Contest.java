package dev.comseg.benchmarks.compare;

import dev.comseg.benchmarks.compare.Contender.Lap;
import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.compare.Row.Settings;
import dev.comseg.benchmarks.compare.Verilator.Effort;
import dev.comseg.benchmarks.work.Stimulus;
import dev.comseg.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Simulators that run one workload, taking turns, and must agree on the pins after every lap. */
final class Contest implements AutoCloseable {
  /** A contender's nanoseconds for a cycle or a write, lap by lap. */
  record Times(String name, Samples nanoseconds) {}

  private final Workload workload;
  private final Path folder;
  private final List<Contender> contenders = new ArrayList<>();

  /** Puts the stimulus into an empty folder. */
  Contest(Workload workload, Path folder) throws IOException {
    this.workload = workload;
    this.folder = folder;
    Files.writeString(folder.resolve("stimulus.txt"), Stimulus.of(workload).text());
  }

  void add(Contender contender) {
    contenders.add(contender);
  }

  void addVerilators(Settings settings, Mode mode) throws IOException {
    for (Path program : settings.verilators()) {
      Verilator model = new Verilator(program, workload, mode, Effort.FASTEST_MODEL);
      add(model.start(settings.builds(), folder));
    }
  }

  /** Runs laps that take the first contender about so long. */
  List<Times> lapsOf(double seconds, int laps) throws IOException {
    double perUnit = laps(3, 1).get(0).nanoseconds().median() / 1e9;
    return laps(laps, (long) Math.ceil(seconds / perUnit / (double) workload.unitsPerRound()));
  }

  List<Times> laps(int laps, long rounds) throws IOException {
    List<Times> times = new ArrayList<>();
    contenders.forEach(contender -> times.add(new Times(contender.name(), new Samples())));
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
        double units = (double) (rounds * workload.unitsPerRound());
        times.get(c).nanoseconds().add(lap.seconds() * 1e9 / units);
      }
    }
    return times;
  }

  static List<Times> fastestFirst(List<Times> times) {
    return times.stream()
        .sorted(Comparator.comparingDouble(one -> one.nanoseconds().median()))
        .toList();
  }

  @Override
  public void close() throws IOException {
    for (Contender contender : contenders) {
      contender.close();
    }
  }
}
