package dev.comseg.cli;

import dev.comseg.bench.drive.replay.Replay;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Plays a logic-analyser capture into a chip, and says what is wrong.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg replay capture.sr --chip ws0010",
      "  comseg replay digital.csv --chip ws0010 --map RS=0,E=1,DB4=2,DB5=3,DB6=4,DB7=5",
      "  comseg replay late.vcd --chip rw1067 --before init.bench --log"
    })
final class ReplayCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A .sr, .dsl, VCD or CSV file, or a Logic 2 export.")
  Path file = Path.of("");

  @Mixin BoardOptions board = new BoardOptions();
  @Mixin CaptureOptions capture = new CaptureOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  ReplayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (Progress progress = new Progress(terminal, outputs.log)) {
      Replay replay = new Replay(file, board.settings(), capture.read(terminal, progress));
      return outputs.run(
          replay, new OutputPaths(file, board.cgrom, capture.before), terminal, progress);
    }
  }
}
