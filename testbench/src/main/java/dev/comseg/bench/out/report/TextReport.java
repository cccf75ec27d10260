package dev.comseg.bench.out.report;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Supply;
import dev.comseg.bench.check.Causes;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.text.Names;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** A report for the terminal: the cause, the screen, what else is wrong, how close it came. */
public final class TextReport {
  private static final int SERIAL_LINES = 20;
  private static final int SERIAL_COLUMNS = 200;

  private TextReport() {}

  public static String of(Report report) {
    Causes causes = report.causes();
    StringBuilder text = new StringBuilder(cause(causes)).append(heading(report)).append('\n');
    text.append(WiringReport.text(report.wiring(), report.setup()));
    if (report.repaired().isPresent()) {
      text.append(report.screen());
      text.append("What the firmware most likely meant:\n").append(report.repaired().get());
    } else if (report.bothScreens().isPresent()) {
      Report.BothScreens both = report.bothScreens().get();
      if (both.slowest().dots().equals(both.meant().dots())) {
        text.append(report.screen())
            .append(
                "Writes were refused, but the screen is still the one that the firmware meant.\n");
      } else {
        text.append("On the datasheet's slowest chip:\n").append(both.slowest());
        text.append("What the firmware meant:\n").append(both.meant());
      }
    } else {
      text.append(report.screen());
    }
    String label = "Supply: ";
    for (Supply supply : report.supplies()) {
      text.append(label).append(supply).append(".\n");
      label = "Second controller's supply: ";
    }
    report.serial().ifPresent(serial -> text.append(serial(serial)));
    causes.others().forEach(finding -> text.append('\n').append(finding).append('\n'));
    text.append(unjudged(causes.unjudged()));
    for (FailedExpectation failure : report.failures()) {
      text.append('\n').append(failure).append('\n');
    }
    if (report.count(Severity.ERROR) == 0) {
      text.append(margins(report.margins()));
    }
    return text.append('\n').append(verdict(report)).append('\n').toString();
  }

  private static String serial(String sent) {
    List<String> lines = sent.lines().toList();
    StringBuilder text = new StringBuilder(lines.isEmpty() ? "" : "\nSerial output\n");
    for (String line : lines.subList(0, Math.min(lines.size(), SERIAL_LINES))) {
      String shown =
          line.length() > SERIAL_COLUMNS ? line.substring(0, SERIAL_COLUMNS) + "…" : line;
      text.append("  ").append(BadInputException.escape(shown.replace('\t', ' '))).append('\n');
    }
    if (lines.size() > SERIAL_LINES) {
      text.append(
          "  … and " + Units.count(lines.size() - SERIAL_LINES, "more line") + ", in --json\n");
    }
    return text.toString();
  }

  /** Returns a table of the limits that were kept, each with its closest measurement. */
  private static String margins(List<Margin> margins) {
    Table table = new Table("  ").row("Rule", "Symbol", "Limit", "Closest", "Margin");
    boolean any = false;
    for (Margin margin : margins) {
      if (margin.verdict() == Margin.Verdict.KEPT) {
        any = true;
        table.row(
            margin.limit().span().rule().id(),
            margin.limit().symbol(),
            (margin.limit().isMaximum() ? "≤ " : "≥ ") + Units.span(margin.limit().time()),
            Units.span(margin.measured()),
            Units.span(margin.spare()));
      }
    }
    return any ? "\nSmallest margins\n" + table : "";
  }

  private static String heading(Report report) {
    Setup setup = report.setup();
    double rate = report.screen().frameRate();
    return setup.chip()
        + ", "
        + setup.panel()
        + " panel, "
        + setup.bus().id()
        + " bus: "
        + Units.span(report.time())
        + ", "
        + report.cycles()
        + " cycles; "
        + (rate == 0
            ? "the COM pins stand still"
            : "frame rate " + Units.decimals(rate, 1) + " Hz on the COM pins");
  }

  private static String cause(Causes causes) {
    if (causes.cause().isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder(causes.cause().get() + "\n");
    text.append(causes.consequences().isEmpty() ? "" : "  Likely consequences:\n");
    for (Finding finding : causes.consequences()) {
      text.append(
          "    "
              + finding.severity().id()
              + "  "
              + finding.rule().id()
              + "  "
              + finding.message()
              + ".\n");
    }
    return text + "\n";
  }

  /** A coarse capture has a note for nearly every limit, so they share a line. */
  private static String unjudged(List<Finding> notes) {
    if (notes.isEmpty()) {
      return "";
    }
    List<String> rules = notes.stream().map(note -> note.rule().id()).distinct().toList();
    return "\nnote  The samples are too far apart to judge "
        + Names.either(rules)
        + "; capture at a higher rate to settle it.\n";
  }

  private static String verdict(Report report) {
    List<String> counts = new ArrayList<>();
    if (report.count(Severity.ERROR) > 0) {
      counts.add(Units.count(report.count(Severity.ERROR), "error"));
    }
    if (!report.failures().isEmpty()) {
      counts.add(Units.count(report.failures().size(), "failed expectation"));
    }
    for (Severity severity : List.of(Severity.WARNING, Severity.NOTE)) {
      if (report.count(severity) > 0) {
        counts.add(Units.count(report.count(severity), severity.id()));
      }
    }
    boolean clean = report.passed() && report.count(Severity.WARNING) == 0;
    if (clean) {
      counts.add(0, "No errors");
    }
    return String.join(", ", counts)
        + "."
        + report
            .causes()
            .cause()
            .map(cause -> " Start with " + cause.rule().id() + ", at the top.")
            .orElse("");
  }
}
