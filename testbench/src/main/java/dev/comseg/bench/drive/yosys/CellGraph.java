package dev.comseg.bench.drive.yosys;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A design as Yosys sees it, without hierarchy: cells that are joined by numbered bits. */
final class CellGraph {
  /** What GHDL and Yosys call the wires that they make up. */
  private static final Pattern MADE_UP =
      Pattern.compile("(.*\\.)?(n\\d+_(o|q|oport|data)|_\\d+_)|.*\\$.*");

  enum Direction {
    INPUT,
    OUTPUT,
    INOUT
  }

  /** A port of the top module. */
  static final class Port {
    final String name;
    final Direction direction;
    final int[] bits;
    final int lowestIndex;

    /** For a port that can float: what the design puts out, whether it does, and what comes in. */
    int[] out = {};

    int[] enable = {};
    int[] in = {};

    Port(String name, Direction direction, int[] bits, int lowestIndex) {
      this.lowestIndex = lowestIndex;
      this.name = name;
      this.direction = direction;
      this.bits = bits;
    }
  }

  final String top;
  final String file;
  final List<Port> ports = new ArrayList<>();
  final List<Cell> cells = new ArrayList<>();

  /** The user's signals, by their dotted paths below the top. */
  final Map<String, int[]> names = new LinkedHashMap<>();

  /** The level at power-on of each flip-flop's output that was given one. */
  final Map<Integer, Integer> initial = new HashMap<>();

  private int nextBit = Bits.HIGH + 1;

  CellGraph(String top, String file) {
    this.top = top;
    this.file = file;
  }

  static boolean isUsers(String name) {
    return !MADE_UP.matcher(name).matches();
  }

  int newBit() {
    return nextBit++;
  }

  int[] newBits(int width) {
    return IntStream.range(0, width).map(i -> newBit()).toArray();
  }

  int bitCount() {
    return nextBit;
  }

  /** Adds a cell of logic, and returns its output. */
  int[] add(Cell cell, int width) {
    cells.add(cell.with("Y", newBits(width)));
    return cell.output();
  }

  /** Returns what the user calls a signal that holds the lowest of these bits. */
  Optional<String> nameOf(int[] bits) {
    return names.entrySet().stream()
        .filter(name -> IntStream.of(name.getValue()).anyMatch(bit -> bit == bits[0]))
        .min(Comparator.comparingInt(name -> Math.abs(name.getValue().length - bits.length)))
        .map(Map.Entry::getKey);
  }
}
