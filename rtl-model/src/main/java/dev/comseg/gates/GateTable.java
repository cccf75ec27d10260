package dev.comseg.gates;

import dev.comseg.netlist.Crossings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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

  private final Census design;
  private final StringBuilder text = new StringBuilder();

  private GateTable(Census design) {
    this.design = design;
  }

  /** Returns the counts, the deepest paths, and the crossings with a remark after each. */
  public static String of(
      Census design,
      Collection<Crossings.Crossing> crossings,
      Function<Crossings.Crossing, String> remark) {
    GateTable table = new GateTable(design);
    table.counts();
    table.paths();
    table.crossings(crossings, remark);
    return table.text.toString();
  }

  private void counts() {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    design.blocks().forEach(block -> rows.add(row(shortened(block.name()), block)));
    rows.add(row("Total", design));
    columns(rows, HEADINGS.size() - 1);
  }

  private static List<String> row(String name, Census of) {
    List<Integer> gates = Stream.of(Gate.Kind.values()).map(of::gates).toList();
    List<Object> row = new ArrayList<>(List.of(name));
    row.addAll(gates);
    row.add(gates.stream().mapToInt(Integer::intValue).sum());
    row.add(of.flipFlops());
    row.add(of.memoryBits(/* writable= */ true));
    row.add(of.memoryBits(/* writable= */ false));
    row.add(of.deepest().depth());
    return row.stream().map(String::valueOf).toList();
  }

  private void paths() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Deepest path in", "Depth", "From", "To"));
    for (Census block : design.blocks()) {
      DeepestPath deepest = block.deepest();
      if (deepest.depth() > 0) {
        rows.add(row(shortened(block.name()), deepest));
      }
    }
    rows.add(row("All blocks", design.deepest()));
    text.append('\n');
    columns(rows, 1);
  }

  private List<String> row(String name, DeepestPath path) {
    return List.of(name, "" + path.depth(), shortened(path.from()), shortened(path.to()));
  }

  /** Lists each crossing once, under its safeguard, which is long and often shared. */
  private void crossings(
      Collection<Crossings.Crossing> crossings, Function<Crossings.Crossing, String> remark) {
    Map<String, Set<List<String>>> bySafeguard = new LinkedHashMap<>();
    for (Crossings.Crossing crossing : crossings) {
      String clocks = shortened(crossing.fromClock()) + " -> " + shortened(crossing.toClock());
      bySafeguard
          .computeIfAbsent(
              Objects.requireNonNull(crossing.safeguard()), key -> new LinkedHashSet<>())
          .add(List.of("    " + shortened(crossing.signal()), clocks, remark.apply(crossing)));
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
    return paths.replaceAll("(?<![\\w.])" + design.name() + "\\.", "");
  }
}
