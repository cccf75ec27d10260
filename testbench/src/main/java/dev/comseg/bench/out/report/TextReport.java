package dev.comseg.bench.out.report;

import dev.comseg.bench.Finding;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Severity;
import dev.comseg.bench.Supply;
import dev.comseg.bench.check.Margin;
import dev.comseg.bench.run.FailedExpectation;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A report for the terminal: the screen, then what is wrong, or else how close it came. */
public final class TextReport {
  private static final int SERIAL_LINES = 20;
  private static final int SERIAL_COLUMNS = 200;

  private TextReport() {}

  public static String of(Report report) {
    StringBuilder text = new StringBuilder(heading(report)).append('\n');
    text.append(WiringReport.text(report.wiring(), report.setup()));
    if (report.bothScreens().isPresent()) {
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
    text.append(findings(report.findings()));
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

  /** A coarse capture has a note for nearly every limit, so those alike share a paragraph. */
  private static String findings(List<Finding> findings) {
    StringBuilder text = new StringBuilder();
    Map<String, List<Finding>> byConsequence = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.severity() == Severity.NOTE && finding.limit().isPresent()) {
        byConsequence
            .computeIfAbsent(finding.consequence(), unused -> new ArrayList<>())
            .add(finding);
      } else {
        text.append('\n').append(finding).append('\n');
      }
    }
    for (List<Finding> unjudged : byConsequence.values()) {
      // The shortest limit asks for the highest rate, so its cure serves all.
      unjudged.sort(Comparator.comparingLong(note -> note.limit().orElseThrow()));
      text.append("\nnote  ")
          .append(
              String.join(
                  ", ", unjudged.stream().map(note -> note.rule().id()).distinct().toList()));
      unjudged.forEach(note -> text.append("\n  ").append(note.message()).append('.'));
      text.append("\n  ")
          .append(unjudged.get(0).consequence())
          .append(' ')
          .append(unjudged.get(0).cure())
          .append('\n');
    }
    return text.toString();
  }

  private static String verdict(Report report) {
    List<String> counts = new ArrayList<>();
    counts.add(
        report.count(Severity.ERROR) == 0
            ? "No errors"
            : Units.count(report.count(Severity.ERROR), "error"));
    if (!report.failures().isEmpty()) {
      counts.add(Units.count(report.failures().size(), "failed expectation"));
    }
    for (Severity severity : List.of(Severity.WARNING, Severity.NOTE)) {
      if (report.count(severity) > 0) {
        counts.add(Units.count(report.count(severity), severity.id()));
      }
    }
    return String.join(", ", counts) + ".";
  }
}
