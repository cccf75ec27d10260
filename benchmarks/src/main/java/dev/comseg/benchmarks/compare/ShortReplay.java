package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.bench.run.Settings;
import dev.comseg.benchmarks.compare.Tools.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * {@code comseg replay} beside sigrok-cli's parallel decoder, each from the start of its process.
 */
record ShortReplay(String name) implements Row {
  private static final String DECODER = "parallel:clk=e:d0=d4:d1=d5:d2=d6:d3=d7:clock_edge=falling";

  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    Tools.require("sigrok-cli");
    if (!Files.exists(settings.capture())) {
      throw new IOException(
          settings.capture()
              + " is missing; get display/hd44780/hd44780-reset-init-hello.sr from sigrok-dumps,"
              + " and name it with --capture");
    }
    String file = settings.capture().toString();
    List<String> replay =
        List.of(settings.launcher(), "replay", file, "--chip", "rs0012", "--v16", "12V", "--json");
    List<String> decode = List.of("sigrok-cli", "-i", file, "-P", DECODER);
    secondsOf(folder, replay, "Hello LCD"); // the launcher builds the jar if it must
    Samples ours = new Samples();
    Samples theirs = new Samples();
    for (int i = 0; i < (settings.quick() ? 1 : 9); i++) {
      ours.add(secondsOf(folder, replay, "Hello LCD"));
      theirs.add(secondsOf(folder, decode, "parallel-1: "));
    }
    return new Result(
        rounded(ours.median()) + " s",
        "sigrok-cli: " + rounded(theirs.median()) + " s",
        theirs.over(ours),
        "");
  }

  /** The output says whether the work was done. comseg's status is its verdict on the firmware. */
  private static double secondsOf(Path folder, List<String> command, String expected)
      throws IOException {
    Finished finished = Tools.attempt(folder, command);
    if (!finished.output().contains(expected)) {
      throw new IOException(String.join(" ", command) + " failed:\n" + finished.output());
    }
    return finished.seconds();
  }
}
