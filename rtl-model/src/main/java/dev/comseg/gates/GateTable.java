package dev.comseg.gates;

import dev.comseg.rtl.GateReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Sets a gate report as text. Names leave out the design's own, with which they all begin. */
public final class GateTable {
  private static final List<String> HEADINGS =
      List.of(
          "Block",
          "AND",
          "OR",
          "XOR",
          "NOT",
          "MUX",
          "Gates",
          "Flip-flops",
          "RAM bits",
          "ROM bits",
          "Depth");

  private final GateReport report;
  private final StringBuilder text = new StringBuilder();

  private GateTable(GateReport report) {
    this.report = report;
  }

  public static String of(GateReport report) {
    GateTable table = new GateTable(report);
    table.counts();
    table.paths();
    table.crossings();
    return table.text.toString();
  }

  private void counts() {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    report.blocks().forEach(block -> rows.add(row(shortened(block.block()), block)));
    rows.add(row("Total", report.total()));
    columns(rows, HEADINGS.size() - 1);
  }

  private static List<String> row(String name, GateReport.Counts of) {
    return Stream.<Object>of(
            name,
            of.and(),
            of.or(),
            of.xor(),
            of.not(),
            of.mux(),
            of.gates(),
            of.flipFlops(),
            of.ramBits(),
            of.romBits(),
            of.deepest().depth())
        .map(String::valueOf)
        .toList();
  }

  private void paths() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Deepest path in", "Depth", "From", "To"));
    for (GateReport.Counts block : report.blocks()) {
      if (block.deepest().depth() > 0) {
        rows.add(row(shortened(block.block()), block.deepest()));
      }
    }
    rows.add(row("All blocks", report.total().deepest()));
    text.append('\n');
    columns(rows, 1);
  }

  private List<String> row(String name, GateReport.Path path) {
    return List.of(name, "" + path.depth(), shortened(path.from()), shortened(path.to()));
  }

  /** Lists each crossing once, under its safeguard, which is long and often shared. */
  private void crossings() {
    Map<String, Set<List<String>>> bySafeguard = new LinkedHashMap<>();
    for (GateReport.Crossing crossing : report.crossings()) {
      String clocks = shortened(crossing.fromClock()) + " -> " + shortened(crossing.toClock());
      bySafeguard
          .computeIfAbsent(crossing.safeguard(), key -> new LinkedHashSet<>())
          .add(List.of("    " + shortened(crossing.signal()), clocks));
    }
    text.append("\nClock-domain crossings").append(bySafeguard.isEmpty() ? ": none\n" : "\n");
    bySafeguard.forEach(
        (safeguard, rows) -> {
          text.append("  Safeguard: ").append(safeguard).append('\n');
          columns(List.copyOf(rows), 0);
        });
  }

  /** Aligns rows in which a name is followed by so many numbers, and then by more names. */
  private void columns(List<List<String>> rows, int numbers) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        String gap = " ".repeat(widths[i] - row.get(i).length());
        cells.add(i >= 1 && i <= numbers ? gap + row.get(i) : row.get(i) + gap);
      }
      text.append(String.join("  ", cells).stripTrailing()).append('\n');
    }
  }

  /** Takes the design's name off a path, or off each in a list of them. */
  private String shortened(String paths) {
    return paths.replaceAll("(?<![\\w.])" + report.total().block() + "\\.", "");
  }
}
