package dev.comseg.bench.drive.yosys;

import dev.comseg.waves.io.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts each combinational cell after those that feed it. A word that feeds itself need not be a
 * loop, as in {@code carry = {carry[2:0] & a, 1'b1}}, so cells on a loop are first split into bits.
 */
final class CellOrder {
  private static final Set<String> BITWISE =
      Set.of("$not", "$pos", "$buf", "$and", "$or", "$xor", "$xnor", "$mux", "$pmux", "$bwmux");

  private record Visit(Cell cell, Iterator<Cell> feeders) {}

  private final @Nullable Cell[] driverOf;
  private final Set<Cell> done = new LinkedHashSet<>();

  private CellOrder(CellGraph graph, List<Cell> cells) {
    driverOf = new Cell[graph.bitCount()];
    for (Cell cell : cells) {
      IntStream.of(cell.output()).filter(Bits::isWire).forEach(bit -> driverOf[bit] = cell);
    }
  }

  static List<Cell> of(CellGraph graph, List<Cell> logic) {
    List<Cell> cells = new ArrayList<>(logic);
    while (true) {
      CellOrder order = new CellOrder(graph, cells);
      List<Cell> loop = order.sortOrFindLoop(cells);
      if (loop.isEmpty()) {
        return List.copyOf(order.done);
      }
      List<Cell> wide =
          loop.stream().filter(c -> BITWISE.contains(c.type) && c.output().length > 1).toList();
      if (wide.isEmpty()) {
        throw refusal(graph, loop);
      }
      cells.removeAll(wide);
      for (Cell cell : wide) {
        IntStream.range(0, cell.output().length).forEach(bit -> cells.add(oneBit(cell, bit)));
      }
    }
  }

  private List<Cell> sortOrFindLoop(List<Cell> cells) {
    Deque<Visit> path = new ArrayDeque<>();
    Map<Cell, Integer> depthOnPath = new HashMap<>();
    Iterator<Cell> roots = cells.iterator();
    while (roots.hasNext() || !path.isEmpty()) {
      Iterator<Cell> candidates = path.isEmpty() ? roots : path.getLast().feeders();
      if (!candidates.hasNext()) {
        done.add(path.removeLast().cell());
        continue;
      }
      Cell next = candidates.next();
      if (!done.contains(next)) {
        Integer metAt = depthOnPath.putIfAbsent(next, path.size());
        if (metAt != null) {
          return path.stream().skip(metAt).map(Visit::cell).toList();
        }
        path.addLast(new Visit(next, feedersOf(next)));
      }
    }
    return List.of();
  }

  private Iterator<Cell> feedersOf(Cell cell) {
    Set<Cell> feeders = new LinkedHashSet<>();
    for (Map.Entry<String, int[]> port : cell.ports.entrySet()) {
      for (int bit : port.getKey().equals("Y") ? new int[0] : port.getValue()) {
        Cell feeder = Bits.isWire(bit) ? driverOf[bit] : null;
        if (feeder != null) {
          feeders.add(feeder);
        }
      }
    }
    return feeders.iterator();
  }

  private static Cell oneBit(Cell cell, int bit) {
    int width = cell.output().length;
    boolean multiplexer = cell.type.equals("$mux") || cell.type.equals("$pmux");
    Cell part = cell.as(cell.type);
    part.ports.replaceAll(
        (name, bits) -> {
          if (multiplexer) {
            return name.equals("S")
                ? bits
                : IntStream.range(0, bits.length / width).map(i -> bits[i * width + bit]).toArray();
          }
          int fill = cell.is(name + "_SIGNED") ? bits[bits.length - 1] : Bits.LOW;
          return new int[] {bit < bits.length ? bits[bit] : fill};
        });
    return part;
  }

  private static BadInputException refusal(CellGraph graph, List<Cell> loop) {
    List<String> names =
        loop.stream()
            .map(cell -> graph.nameOf(cell.output()))
            .flatMap(Optional::stream)
            .distinct()
            .limit(6)
            .toList();
    Cell placed =
        loop.stream().filter(c -> !c.place.equals(graph.file)).findFirst().orElse(loop.get(0));
    String through = names.isEmpty() ? "" : " through " + String.join(", ", names);
    return placed.refusal(
        loop.stream().allMatch(cell -> cell.type.endsWith("mux"))
            ? "a combinational loop" + through + " holds its value, like a latch; clock it"
            : "a combinational loop runs"
                + (names.isEmpty() ? " here" : through)
                + "; break it with a register");
  }
}
