package dev.comseg.cli;

import dev.comseg.bench.Setup;
import dev.comseg.bench.drive.script.LiveScript;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.TextInput;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Lets another program drive the pins, through standard input and output.",
      "Each line holds statements of the script language, or `get` and a pin, db, time, screen, row N, dots N, icons, frame-rate, errors or findings. It is answered at once with one line: `ok` and the values, or `failed` and why. When the input ends, the report goes to standard error; with --json it follows the last answer."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  echo 'init; text \"Hi\"; get row 1' | comseg pins --chip ws0010",
      "  echo 'pin db z; pin RW 1; wait 1us; pin E 1; wait 1us; get DB7' | comseg pins --chip ws0010"
    })
final class PinsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin BoardOptions board = new BoardOptions();
  @Mixin OutputOptions outputs = new OutputOptions();

  PinsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // With the bus known, a panel that does not suit it is refused under its own option.
    Setup setup =
        new Settings().add("bus", "6800-8", "").overriddenBy(board.settings()).toSetup("pins");
    LiveScript script = new LiveScript(TextInput.live(terminal.in, "<stdin>"), setup, this::answer);
    OutputPaths paths = new OutputPaths(Path.of(Terminal.STANDARD_INPUT), board.cgrom);
    Terminal forReport = outputs.json ? terminal : terminal.allToStandardError();
    try (Progress progress = new Progress(terminal, /* quiet= */ true)) {
      return outputs.run(script, paths, forReport, progress);
    }
  }

  private void answer(String line) {
    terminal.out.print(line + "\n");
    terminal.flush();
  }
}
