package dev.comseg.cli;

import dev.comseg.bench.drive.firmware.FirmwareOptions;
import dev.comseg.waves.io.BadInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a sweep takes for firmware alone. It shares --map and --patient with captures. */
final class SweptFirmwareOptions {
  @Option(names = "--for", paramLabel = "TIME", description = "How long firmware runs (2s).")
  @Nullable String duration;

  @Option(
      names = "--start-delay",
      paramLabel = "TIME",
      description = "From power-on until firmware starts (65ms).")
  @Nullable String startDelay;

  @Mixin ProcessorOptions processor = new ProcessorOptions();

  boolean anyGiven() {
    return duration != null || startDelay != null || processor.anyGiven();
  }

  FirmwareOptions read(CaptureOptions shared) {
    if (shared.before != null || shared.fromPowerOn || shared.channels.sampleRate != null) {
      throw new BadInputException(
          "--before, --from-power-on and --sample-rate are for captures, not for firmware");
    }
    DriverOptions driver =
        new DriverOptions(
            Objects.requireNonNullElse(duration, ProcessorOptions.USUAL_DURATION),
            Objects.requireNonNullElse(startDelay, ProcessorOptions.USUAL_START_DELAY));
    driver.map = shared.channels.map;
    driver.patient = shared.patient;
    return processor.read(driver.read());
  }
}
