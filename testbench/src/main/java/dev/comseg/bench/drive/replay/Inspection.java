package dev.comseg.bench.drive.replay;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.drive.wiring.CaptureWiring;
import dev.comseg.bench.drive.wiring.Request;
import dev.comseg.bench.drive.wiring.UndecidedWiring;
import dev.comseg.bench.drive.wiring.Wiring;
import dev.comseg.bench.run.Stamp;
import dev.comseg.bench.text.Names;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.CaptureReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a capture holds, and how it would be played.
 *
 * @param length in picoseconds
 * @param bus empty if the channels do not tell
 * @param whyNot why they do not, and what would settle it
 */
public record Inspection(
    String format,
    long length,
    long samplePeriod,
    boolean periodIsEstimated,
    List<Use> channels,
    Optional<Bus> bus,
    String whyNot) {

  /** A channel, and the pin that it would drive; an empty name if none. */
  public record Use(String channel, String pin) {}

  public static Inspection of(
      Path file, ReadOptions reading, @Nullable Chip chip, @Nullable Bus asked) {
    Capture capture = CaptureReader.open(file, reading.samplePeriod());
    String stamped = Stamp.read(capture.comment()).get("bus");
    List<Bus> buses = chip == null ? List.of(Bus.values()) : chip.buses();
    if (asked != null || stamped != null) {
      buses = List.of(asked != null ? asked : Names.bus(String.valueOf(stamped)));
    }
    Optional<Bus> bus = Optional.empty();
    String whyNot = "";
    String[] pins = new String[capture.channels().size()];
    Arrays.fill(pins, "");
    try {
      Request request = Request.among(buses, reading.map());
      Wiring wiring = CaptureWiring.find(file.toString(), capture, request);
      wiring.channels().forEach((role, channel) -> pins[channel] = role);
      bus = Optional.of(wiring.bus());
    } catch (UndecidedWiring e) {
      whyNot = e.reason();
    }
    List<Use> uses = new ArrayList<>();
    for (int i = 0; i < pins.length; i++) {
      uses.add(new Use(capture.channels().get(i).path(), pins[i]));
    }
    long length = capture.play(new int[0], (ps, high, unknown) -> {}, reading.progress());
    return new Inspection(
        capture.format(),
        length,
        capture.samplePeriod(),
        capture.samplePeriodIsEstimated(),
        uses,
        bus,
        whyNot);
  }
}
