package dev.comseg.cli;

import dev.comseg.bench.run.Experiment;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs a .bench script.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg run examples/hello.bench --png hello.png",
      "  comseg run examples/hello.bench --vcd scan.vcd --trace 'scan.*' --from 500ms",
      "  echo 'init; text \"Hi\"' | comseg run - --chip ws0010 --bus spi"
    })
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SCRIPT", description = "The script; - is standard input.")
  Path file = Path.of("");

  @Mixin BoardOptions board = new BoardOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Experiment script = terminal.script(file).with(board.settings());
    try (Progress progress = new Progress(terminal, outputs.log)) {
      return outputs.run(script, new OutputPaths(file, board.cgrom), terminal, progress);
    }
  }
}
