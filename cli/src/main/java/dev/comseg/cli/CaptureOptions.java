package dev.comseg.cli;

import dev.comseg.bench.drive.replay.ReplayOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to play a capture. */
final class CaptureOptions {
  @Mixin ChannelOptions channels = new ChannelOptions();

  @Option(
      names = "--from-power-on",
      description = "Time 0 is power-on. By default the chip has just become ready.")
  boolean fromPowerOn;

  @Option(
      names = "--before",
      paramLabel = "SCRIPT",
      description = "Brings the chip to the state in which the capture starts.")
  @Nullable Path before;

  @Option(
      names = "--patient",
      description =
          "Holds each write until the chip is ready, to show what the firmware meant. Findings still judge the recorded timing.")
  boolean patient;

  boolean anyGiven() {
    return channels.anyGiven() || fromPowerOn || before != null || patient;
  }

  ReplayOptions read(Terminal terminal, Progress progress) {
    return new ReplayOptions(
        channels.read(progress),
        before == null ? null : terminal.script(before),
        fromPowerOn,
        patient);
  }
}
