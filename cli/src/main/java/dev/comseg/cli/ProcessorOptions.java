package dev.comseg.cli;

import dev.comseg.bench.drive.firmware.FirmwareOptions;
import dev.comseg.bench.drive.firmware.InputVoltages;
import dev.comseg.bench.run.LiveOptions;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The processor that runs firmware. */
final class ProcessorOptions {
  static final String USUAL_DURATION = "2s";

  /** What an Uno's fuses ask for. */
  static final String USUAL_START_DELAY = "65ms";

  private static final double USUAL_HERTZ = 16e6;
  private static final double SLOWEST_HERTZ = 32e3;
  private static final double FASTEST_HERTZ = 32e6;

  @Option(names = "--clock", paramLabel = "HZ", description = "The processor's clock (16MHz).")
  @Nullable String clock;

  @Option(
      names = "--input",
      paramLabel = "PIN=VOLTS",
      split = ",",
      description = "Holds a button's or a sensor's pin at a voltage: A0=2.5V,7=0V.")
  List<String> inputs = new ArrayList<>();

  boolean anyGiven() {
    return clock != null || !inputs.isEmpty();
  }

  FirmwareOptions read(LiveOptions live) {
    double hertz = clock == null ? USUAL_HERTZ : Values.of("--clock", clock, Quantities::hertz);
    if (hertz < SLOWEST_HERTZ || hertz > FASTEST_HERTZ) {
      throw new BadInputException("--clock", "out of range; give 32kHz to 32MHz");
    }
    return new FirmwareOptions(live, Math.round(hertz), new InputVoltages(inputs));
  }
}
