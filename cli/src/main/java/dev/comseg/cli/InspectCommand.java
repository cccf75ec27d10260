package dev.comseg.cli;

import dev.comseg.bench.Bus;
import dev.comseg.bench.drive.replay.Inspection;
import dev.comseg.bench.out.report.Json;
import dev.comseg.bench.out.report.Table;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Lists a capture's channels, length and sample period, and the pins they would drive.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {"  comseg inspect capture.sr", "  comseg inspect digital.csv --map RS=0,E=1"})
final class InspectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A .sr, .dsl, VCD or CSV file, or a Logic 2 export.")
  Path file = Path.of("");

  @Option(names = "--chip", paramLabel = "CHIP", description = "Considers only this chip's buses.")
  @Nullable String chip;

  @Option(names = "--bus", paramLabel = "BUS", description = "Considers only this bus.")
  @Nullable String bus;

  @Mixin ChannelOptions channels = new ChannelOptions();

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  InspectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Inspection found;
    try (Progress progress = new Progress(terminal, /* quiet= */ false)) {
      found =
          Inspection.of(
              file,
              channels.read(progress),
              chip == null ? null : Values.of("--chip", chip, Settings::chip),
              bus == null ? null : Values.of("--bus", bus, Names::bus));
    }
    terminal.out.print(json ? Json.document(fields -> json(fields, found)) : text(found));
    return ExitStatus.PASSED;
  }

  private static String text(Inspection found) {
    long period = found.samplePeriod();
    Table facts =
        new Table("").row("Format", found.format()).row("Length", Units.span(found.length()));
    facts.row(
        "Sample period",
        period == 0
            ? "none; the times are taken as exact"
            : Units.span(period)
                + " ("
                + Units.hertz(1e12 / (double) period)
                + ")"
                + (found.periodIsEstimated() ? ", estimated from the times" : ""));
    facts.row("Bus", found.bus().map(Bus::id).orElse("cannot be told: " + found.whyNot()));
    Table channels = new Table("  ").row("Channel", "Pin");
    found
        .channels()
        .forEach(
            use ->
                channels.row(
                    BadInputException.escape(use.channel()),
                    use.pin().isEmpty() ? "-" : use.pin()));
    return facts + "\n" + channels;
  }

  private static void json(Json json, Inspection found) {
    json.text("file_format", found.format())
        .nanoseconds("length_ns", found.length())
        .nanoseconds("sample_period_ns", found.samplePeriod())
        .flag("sample_period_is_estimated", found.periodIsEstimated())
        .text("bus", found.bus().map(Bus::id).orElse(""))
        .objects(
            "channels",
            found.channels(),
            (fields, use) -> fields.text("name", use.channel()).text("pin", use.pin()));
  }
}
