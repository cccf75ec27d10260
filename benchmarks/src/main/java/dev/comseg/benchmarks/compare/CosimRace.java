package dev.comseg.benchmarks.compare;

import static dev.comseg.benchmarks.compare.Samples.rounded;

import dev.comseg.bench.run.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code comseg cosim} of a 50 MHz driver for 200 ms, from the start of its process, beside Icarus
 * compiling and running the same driver with the timed model.
 */
record CosimRace(String name) implements Row {
  @Override
  public Result measure(Settings settings, Path folder) throws IOException {
    Tools.require("yosys", "iverilog", "vvp");
    String driver = settings.root().resolve("examples/cosim/polling.v").toString();
    String bench = settings.root().resolve("examples/cosim/polling_bench.v").toString();
    List<String> cosim = List.of(settings.launcher(), "cosim", driver, "--chip", "hd44780");
    List<String> everyCycle = new ArrayList<>(cosim);
    everyCycle.add("--every-cycle");
    Tools.run(
        folder,
        List.of(
            settings.launcher(),
            "export",
            "verilog",
            "--chip",
            "hd44780",
            "--model",
            "-o",
            "model"));
    Tools.run(folder, cosim); // the launcher's caches are made once

    Samples ours = new Samples();
    Samples unskipped = new Samples();
    Samples theirs = new Samples();
    for (int i = 0; i < (settings.quick() ? 1 : 3); i++) {
      ours.add(secondsToShowText(folder, cosim));
      unskipped.add(secondsToShowText(folder, everyCycle));
      List<String> compile =
          List.of("iverilog", "-o", "bench", bench, driver, "model/hd44780_model.v");
      theirs.add(
          Tools.run(folder, compile).seconds()
              + secondsToShowText(folder, List.of("vvp", "-n", "bench")));
    }
    return new Result(
        rounded(ours.median()) + " s",
        "Icarus " + rounded(theirs.median()) + " s",
        theirs.over(ours),
        "with --every-cycle " + theirs.over(unskipped).asRatio());
  }

  private static double secondsToShowText(Path folder, List<String> command) throws IOException {
    Tools.Finished run = Tools.run(folder, command);
    if (!run.output().contains("\"Hello") || !run.output().contains("\"world!")) {
      throw new IOException(command.get(0) + " did not show the driver's text:\n" + run.output());
    }
    return run.seconds();
  }
}
