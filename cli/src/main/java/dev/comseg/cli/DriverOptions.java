package dev.comseg.cli;

import dev.comseg.bench.run.LiveOptions;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** How to run a live driver, be it firmware or hardware. */
final class DriverOptions {
  @Option(
      names = "--map",
      paramLabel = "PIN=NAME",
      split = ",",
      description = "Which of the driver's lines is which pin, where that is not found.")
  List<String> map = new ArrayList<>();

  @Option(
      names = "--for",
      paramLabel = "TIME",
      description = "How long the driver runs (${DEFAULT-VALUE}).")
  String duration;

  @Option(
      names = "--start-delay",
      paramLabel = "TIME",
      description = "From power-on until the driver starts (${DEFAULT-VALUE}).")
  String startDelay;

  @Option(
      names = "--patient",
      description =
          "Holds each write until the chip is ready, to show what the driver meant. Findings still judge its own timing.")
  boolean patient;

  DriverOptions(String usualDuration, String usualStartDelay) {
    duration = usualDuration;
    startDelay = usualStartDelay;
  }

  LiveOptions read() {
    long time = Values.of("--for", duration, Quantities::picoseconds);
    long delay =
        startDelay.equals("0")
            ? 0
            : Values.of("--start-delay", startDelay, Quantities::picoseconds);
    if (time == 0 || time + delay > Quantities.LONGEST_TIME) {
      throw new BadInputException("--for", "must be above 0, and end within 10000 s of power-on");
    }
    return new LiveOptions(map, delay, time, patient);
  }
}
