package dev.comseg.cli;

import dev.comseg.bench.run.Experiment;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs a built-in example, and writes out/NAME.vcd, .gtkw and .png.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {"  comseg demo", "  comseg demo cascade --log", "  comseg list demos"})
final class DemoCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The example; hello by default.")
  String name = "hello";

  @Mixin BoardOptions board = new BoardOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String demo = name.toLowerCase(Locale.ROOT);
    Experiment script = Demos.script(demo).with(board.settings());
    outputs.vcd = outputs.vcd != null ? outputs.vcd : Path.of("out", demo + ".vcd");
    outputs.png = outputs.png != null ? outputs.png : Path.of("out", demo + ".png");
    try (Progress progress = new Progress(terminal, outputs.log)) {
      return outputs.run(script, new OutputPaths(board.cgrom), terminal, progress);
    }
  }
}
