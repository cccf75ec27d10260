package dev.comseg.cli;

import dev.comseg.bench.drive.replay.ReadOptions;
import dev.comseg.bench.text.Quantities;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a capture does not say about itself. */
final class ChannelOptions {
  @Option(
      names = "--map",
      paramLabel = "PIN=CHANNEL",
      split = ",",
      description = "Which channel is which pin, where names do not say: E=D2,RS=D0.")
  List<String> map = new ArrayList<>();

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "For a file that does not give it, such as 24MHz.")
  @Nullable String sampleRate;

  boolean anyGiven() {
    return !map.isEmpty() || sampleRate != null;
  }

  ReadOptions read(Progress progress) {
    return new ReadOptions(map, samplePeriod(), progress::read);
  }

  private long samplePeriod() {
    if (sampleRate == null) {
      return 0;
    }
    double hertz = Values.of("--sample-rate", sampleRate, Quantities::hertz);
    if (hertz < 1 || hertz > 1e12) {
      throw new IllegalArgumentException("--sample-rate: out of range; give 1Hz to 1000GHz");
    }
    return Math.round(1e12 / hertz);
  }
}
