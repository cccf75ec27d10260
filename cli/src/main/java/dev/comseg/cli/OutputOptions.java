package dev.comseg.cli;

import dev.comseg.bench.Severity;
import dev.comseg.bench.out.html.HtmlRecorder;
import dev.comseg.bench.out.picture.GifRecorder;
import dev.comseg.bench.out.picture.Png;
import dev.comseg.bench.out.report.JsonReport;
import dev.comseg.bench.out.report.TextReport;
import dev.comseg.bench.out.report.TransferLog;
import dev.comseg.bench.out.trace.VcdRecorder;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.OutputFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to make of a run. */
final class OutputOptions {
  @Option(
      names = "--vcd",
      paramLabel = "FILE",
      description = "Waveforms (.vcd or .vcd.gz), with a .gtkw view beside them.")
  @Nullable Path vcd;

  @Option(
      names = "--trace",
      paramLabel = "GLOB",
      split = ",",
      description = "More signals for --vcd than the pins; '*' is all.")
  List<String> globs = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Where the waveforms begin, such as 500ms.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "Where they end.")
  @Nullable String to;

  @Option(names = "--png", paramLabel = "FILE", description = "A picture of the last frame.")
  @Nullable Path png;

  @Option(names = "--gif", paramLabel = "FILE", description = "The panel over the whole run.")
  @Nullable Path gif;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "A full report, as one page to explore in a browser.")
  @Nullable Path html;

  @Option(names = "--log", description = "Lists the decoded transfers with their times.")
  boolean log;

  @Option(names = "--watch", description = "Shows the panel as it changes, at the chip's own pace.")
  boolean watch;

  @Option(names = "--json", description = "Prints the report as JSON, alone on standard output.")
  boolean json;

  @Option(names = "--strict", description = "A warning gives exit status 1 too.")
  boolean strict;

  /**
   * Runs the experiment, writes the files and prints the report.
   *
   * @return the exit status
   */
  int run(Experiment experiment, OutputPaths paths, Terminal terminal, Progress progress) {
    PrintWriter remarks = json ? terminal.err : terminal.out;
    List<Recorder> recorders = new ArrayList<>(List.of(progress));
    if (log) {
      recorders.add(new TransferLog(remarks::println));
    }
    if (watch) {
      progress.close();
      boolean inPlace = Progress.isTerminal() && !log;
      recorders.add(new Watch(inPlace || json ? terminal.rawErr : terminal.rawOut, inPlace));
    }
    if (vcd != null) {
      recorders.add(new VcdRecorder(paths.claimWaveforms(vcd, globs, from, to)));
    } else if (!globs.isEmpty() || from != null || to != null) {
      throw new BadInputException(
          "--trace, --from and --to choose what goes into the waveforms; add --vcd FILE");
    }
    if (png != null) {
      recorders.add(picture(paths.claim("--png", png)));
    }
    if (gif != null) {
      recorders.add(new GifRecorder(paths.claim("--gif", gif), remarks::println));
    }
    if (html != null) {
      recorders.add(new HtmlRecorder(paths.claim("--html", html)));
    }

    Report report = experiment.record(recorders);
    terminal.out.print(json ? JsonReport.of(report) : (log ? "\n" : "") + TextReport.of(report));
    terminal.out.print(json ? "" : paths.summary());
    boolean warned = strict && report.count(Severity.WARNING) > 0;
    return report.passed() && !warned ? ExitStatus.PASSED : ExitStatus.FAILED;
  }

  private static Recorder picture(Path file) {
    return new Recorder() {
      @Override
      public void finish(Report report) {
        OutputFile.write(file, out -> Png.write(report.screen(), out));
      }
    };
  }
}
