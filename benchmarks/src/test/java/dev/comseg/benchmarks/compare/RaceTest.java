package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.work.Workload.RS0012_GRAPHIC;
import static dev.comseg.benchmarks.work.Workload.RS0012_TEXT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.comseg.benchmarks.compare.Ours.Mode;
import dev.comseg.benchmarks.compare.Verilator.Effort;
import dev.comseg.benchmarks.work.Stimulus;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaceTest {
  private final Race race = new Race("test", RS0012_TEXT, Mode.BENCH_WITH_VCD, 1);

  @TempDir Path folder;

  @Test
  void allThreeSimulatorsAgreeOnThePinsAndTwoTraceTheSameChanges() throws IOException {
    Outside.needs("verilator", "make", "g++", "iverilog", "vvp");
    Files.writeString(folder.resolve("stimulus.txt"), Stimulus.of(RS0012_TEXT).text());
    Verilator model = new Verilator(RS0012_TEXT, /* traced= */ true, Effort.FASTEST_BUILD);

    try (Contender ours = Ours.start(RS0012_TEXT, Mode.BENCH_WITH_VCD, folder);
        Contender verilator = model.start(folder, folder);
        Contender icarus = Icarus.start(RS0012_TEXT, folder)) {
      assertThat(race.laps(List.of(ours, verilator, icarus), 1, 1)).hasSize(3);
    }

    // The files begin and end a little differently, and ours numbers the frames.
    int lines = Files.readAllLines(folder.resolve("comseg.vcd")).size();
    assertThat(Files.readAllLines(folder.resolve("verilator.vcd")).size())
        .isGreaterThan(5000)
        .isBetween(lines - 50, lines + 50);
  }

  @Test
  void contendersThatShowDifferentPicturesAreRefused() throws IOException {
    try (Contender text = Ours.start(RS0012_TEXT, Mode.BENCH, folder);
        Contender graphic = Ours.start(RS0012_GRAPHIC, Mode.BENCH, folder)) {
      assertThatIOException()
          .isThrownBy(() -> race.laps(List.of(text, graphic), 1, 1))
          .withMessageContaining("checksum");
    }
  }
}
