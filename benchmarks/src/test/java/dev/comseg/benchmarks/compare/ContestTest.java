package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.work.Workload.RS0012_GRAPHIC;
import static dev.comseg.benchmarks.work.Workload.RS0012_TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.compare.Verilator.Effort;
import dev.comseg.testing.Outside;
import dev.comseg.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContestTest {
  @TempDir Path folder;

  @Test
  @Slow
  void allThreeSimulatorsAgreeOnThePinsAndTwoTraceTheSameChanges() throws IOException {
    Outside.needs("verilator", "make", "g++", "iverilog", "vvp");
    Verilator model =
        new Verilator(Verilator.USUAL, RS0012_TEXT, Mode.BENCH_WITH_VCD, Effort.FASTEST_BUILD);

    try (Contest contest = new Contest(RS0012_TEXT, folder)) {
      contest.add(Ours.start(RS0012_TEXT, Mode.BENCH_WITH_VCD, 0, folder));
      contest.add(model.start(folder, folder));
      contest.add(Icarus.start(RS0012_TEXT, folder));
      assertThat(contest.laps(1, 1)).hasSize(3);
    }

    // The files begin and end a little differently, and ours numbers the frames.
    int lines = Files.readAllLines(folder.resolve("comseg.vcd")).size();
    assertThat(Files.readAllLines(folder.resolve("verilator.vcd")).size())
        .isGreaterThan(5000)
        .isBetween(lines - 50, lines + 50);
  }

  @Test
  void contendersThatShowDifferentPicturesAreRefused() throws IOException {
    try (Contest contest = new Contest(RS0012_TEXT, folder)) {
      contest.add(Ours.start(RS0012_TEXT, Mode.BENCH, 0, folder));
      contest.add(Ours.start(RS0012_GRAPHIC, Mode.BENCH, 0, folder));
      assertThatIOException()
          .isThrownBy(() -> contest.laps(1, 1))
          .withMessageContaining("checksum");
    }
  }
}
