package dev.comseg.cli;

import dev.comseg.bench.drive.firmware.Firmware;
import dev.comseg.bench.drive.firmware.FirmwareFile;
import dev.comseg.bench.drive.firmware.FirmwareOptions;
import dev.comseg.bench.drive.replay.Replay;
import dev.comseg.bench.drive.replay.ReplayOptions;
import dev.comseg.bench.out.report.ComparisonReport;
import dev.comseg.bench.out.report.SweepReport;
import dev.comseg.bench.profile.FoscRange;
import dev.comseg.bench.run.Comparison;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.run.Sweep;
import dev.comseg.bench.text.Quantities;
import dev.comseg.waves.io.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Runs a script, capture or firmware over supply and oscillator corners, and reports the margins.",
      "Here --fosc also takes a range, such as 200kHz..300kHz, and --chip all compares the chips."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  comseg sweep capture.sr --chip rw1067 --samples 1000 --seed 7",
      "  comseg sweep capture.sr --chip all",
      "  comseg sweep firmware.bench --fosc 200kHz..300kHz"
    })
final class SweepCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("\\.\\.|:|(?<![eE])-");

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A capture (.sr, .dsl, .vcd, .csv, .tsv, .gz, or a folder), firmware (.elf, .hex), or else a script.")
  Path file = Path.of("");

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Also tries N random chips, for the share that works.")
  @Nullable Integer samples;

  @Option(names = "--seed", paramLabel = "N", description = "Chooses those chips; 1 by default.")
  long seed = 1;

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Mixin BoardOptions board = new BoardOptions();
  @Mixin CaptureOptions capture = new CaptureOptions();
  @Mixin SweptFirmwareOptions processor = new SweptFirmwareOptions();

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (samples != null && (samples < 1 || samples > Sweep.MOST_SAMPLES)) {
      throw new BadInputException(
          "--samples", "out of range; give 1 to the limit of " + Sweep.MOST_SAMPLES);
    }
    if ("all".equalsIgnoreCase(board.chip)) {
      return compareChips();
    }
    Optional<FoscRange> given = takeRange();
    SweepReport report;
    try (Progress progress = new Progress(terminal, /* quiet= */ false)) {
      Experiment experiment = firmware(progress).apply(board.settings());
      Sweep sweep = new Sweep(experiment, given, board.vdd != null);
      Optional<Sweep.Share> share =
          samples == null ? Optional.empty() : Optional.of(sweep.share(samples, seed));
      List<Sweep.Corner> corners = sweep.corners();
      report =
          new SweepReport(
              experiment.setup(), sweep.range(), corners, sweep.slowest(corners), share);
    }
    terminal.out.print(json ? report.json() : report.text());
    return report.passed() ? ExitStatus.PASSED : ExitStatus.FAILED;
  }

  private int compareChips() {
    if (samples != null || (board.fosc != null && RANGE.matcher(board.fosc).find())) {
      throw new BadInputException(
          "--chip", "all runs each chip once; name one chip for --samples or a range of --fosc");
    }
    Comparison comparison;
    try (Progress progress = new Progress(terminal, /* quiet= */ false)) {
      comparison = Comparison.of(board.settings(), firmware(progress));
    }
    terminal.out.print(
        json ? ComparisonReport.json(comparison) : ComparisonReport.text(comparison));
    return comparison.passed() ? ExitStatus.PASSED : ExitStatus.FAILED;
  }

  /** Reads what can be read only once, such as standard input. */
  private Function<Settings, Experiment> firmware(Progress progress) {
    if (FirmwareFile.isNamedLikeOne(file)) {
      FirmwareOptions options = processor.read(capture);
      return settings -> new Firmware(file, settings, options);
    }
    if (processor.anyGiven()) {
      throw new BadInputException(
          "--for, --start-delay, --clock and --input are for firmware, an .elf or .hex file");
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (capture.anyGiven()
        || name.matches("(?s).*\\.(sr|dsl|bin|vcd|csv|tsv|gz|sal|fst)")
        || Files.isDirectory(file)) {
      ReplayOptions options = capture.read(terminal, progress);
      return settings -> new Replay(file, settings, options);
    }
    return terminal.script(file)::with;
  }

  /** Takes --fosc away from the board's options: one frequency is a range too. */
  private Optional<FoscRange> takeRange() {
    if (board.fosc == null) {
      return Optional.empty();
    }
    String[] ends = RANGE.split(board.fosc, 2);
    board.fosc = null;
    String last = ends[ends.length - 1];
    // In 200..300kHz the unit is meant for both.
    String first =
        ends[0].matches("[0-9.,]+") ? ends[0] + last.replaceFirst("^[0-9., ]+", "") : ends[0];
    return Optional.of(FoscRange.between(hertz(first), hertz(last)));
  }

  private static long hertz(String text) {
    return Math.round(Values.of("--fosc", text, Quantities::hertz));
  }
}
