package dev.comseg.bench.drive.yosys;

import dev.comseg.bench.drive.yosys.CellGraph.Direction;
import dev.comseg.bench.drive.yosys.CellGraph.Port;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Takes z out of a design. A z can pass only through multiplexers and flip-flops, so each of those
 * that it reaches gets a twin which works out whether the output is driven. The z itself reads as
 * 0, so that a wire with several drivers is the or of them all.
 */
final class Tristates {
  private static final Set<String> SWITCHES = Set.of("$mux", "$pmux", "$buf");
  private static final List<String> DATA_PORTS = List.of("A", "B", "D", "AD");
  private static final List<String> RESET_VALUES = List.of("ARST_VALUE", "SRST_VALUE");

  private final CellGraph graph;

  /** For each wire that can be z, the wire that says that it is not. */
  private final Map<Integer, Integer> enables = new HashMap<>();

  /** The wires of two-way ports. Whatever reads one reads the pin, which always has a level. */
  private final Set<Integer> pins = new HashSet<>();

  private Tristates(CellGraph graph) {
    this.graph = graph;
  }

  static void resolve(CellGraph graph) {
    graph.cells.replaceAll(Tristates::asMultiplexer);
    Tristates tristates = new Tristates(graph);
    Map<Integer, List<Integer>> shared = tristates.separateDrivers();
    tristates.addTwins();
    tristates.join(shared);
  }

  private static Cell asMultiplexer(Cell cell) {
    return cell.type.equals("$tribuf")
        ? new Cell("$mux", cell.place)
            .with("A", Bits.filled(Bits.Z, cell.output().length))
            .with("B", cell.port("A"))
            .with("S", cell.port("EN"))
            .with("Y", cell.output())
        : cell;
  }

  /**
   * Gives a wire of its own to each driver of a two-way port, or of a wire with several.
   *
   * @return those wires, by the one that they drove
   */
  private Map<Integer, List<Integer>> separateDrivers() {
    Map<Integer, Cell> driverOf = new HashMap<>();
    Map<Integer, List<Integer>> shared = new HashMap<>();
    Set<Integer> inputs = new HashSet<>();
    for (Port port : graph.ports) {
      for (int bit : port.bits) {
        if (port.direction == Direction.INOUT && Bits.isWire(bit)) {
          shared.put(bit, new ArrayList<>());
        } else if (port.direction == Direction.INPUT) {
          inputs.add(bit);
        }
      }
    }
    shared.keySet().removeAll(inputs);
    pins.addAll(shared.keySet());
    for (Cell cell : graph.cells) {
      for (int bit : outputOf(cell)) {
        if (inputs.contains(bit)) {
          throw cell.refusal(name(bit) + " is an input, but is assigned; make it an output");
        }
        if (Bits.isWire(bit) && driverOf.put(bit, cell) != null) {
          shared.putIfAbsent(bit, new ArrayList<>());
        }
      }
    }
    for (Cell cell : graph.cells) {
      int[] output = outputOf(cell);
      for (int i = 0; i < output.length; i++) {
        List<Integer> drivers = shared.get(output[i]);
        if (drivers != null) {
          int own = graph.newBit();
          if (cell.isFlipFlop()) {
            redirectHold(cell, output[i], own, driverOf);
            graph.initial.put(own, graph.initial.getOrDefault(output[i], Bits.X));
          }
          drivers.add(own);
          output[i] = own;
        }
      }
    }
    return shared;
  }

  /** A register that keeps its value keeps its own, z included, and not the level on the pin. */
  private static void redirectHold(Cell flipFlop, int pin, int own, Map<Integer, Cell> driverOf) {
    Set<Cell> seen = new HashSet<>();
    Deque<Cell> pending = new ArrayDeque<>(List.of(flipFlop));
    while (!pending.isEmpty()) {
      for (int[] data : dataOf(pending.remove())) {
        for (int i = 0; i < data.length; i++) {
          Cell driver = driverOf.get(data[i]);
          if (data[i] == pin) {
            data[i] = own;
          } else if (driver != null && SWITCHES.contains(driver.type) && seen.add(driver)) {
            pending.add(driver);
          }
        }
      }
    }
  }

  private void addTwins() {
    List<Cell> carriers = new ArrayList<>(graph.cells);
    carriers.removeIf(cell -> !cell.isFlipFlop() && !SWITCHES.contains(cell.type));
    List<Cell> reached = new ArrayList<>();
    for (int known = -1; known < enables.size(); ) {
      known = enables.size();
      for (Cell cell : carriers) {
        int[] output = cell.output();
        if (output.length > 0 && !enables.containsKey(output[0]) && canFloat(cell)) {
          IntStream.of(output).forEach(bit -> enables.put(bit, graph.newBit()));
          reached.add(cell);
        }
      }
    }
    for (Cell cell : reached) {
      Cell twin = cell.as(cell.type).with(cell.outputPort(), enablesOf(cell.output()));
      DATA_PORTS.stream().filter(cell::has).forEach(p -> twin.with(p, enablesOf(cell.port(p))));
      for (String value : RESET_VALUES) {
        StringBuilder digits = new StringBuilder();
        IntStream.of(cell.parameter(value, cell.output().length))
            .forEach(bit -> digits.append(bit == Bits.Z ? '0' : '1'));
        twin.with(value, digits.reverse().toString());
      }
      for (int bit : cell.output()) {
        graph.initial.put(enableOf(bit), enableOf(graph.initial.getOrDefault(bit, Bits.X)));
      }
      graph.cells.add(twin);
    }
  }

  private boolean canFloat(Cell cell) {
    return dataOf(cell).stream()
            .flatMapToInt(Arrays::stream)
            .anyMatch(bit -> bit == Bits.Z || enables.containsKey(bit))
        || RESET_VALUES.stream().anyMatch(v -> cell.parameters.getOrDefault(v, "").contains("z"));
  }

  private void join(Map<Integer, List<Integer>> shared) {
    Map<Integer, Integer> values = new HashMap<>();
    shared.forEach(
        (wire, drivers) -> {
          if (drivers.size() > 1 && !enables.keySet().containsAll(drivers)) {
            throw driverOf(drivers.get(1))
                .refusal(name(wire) + " has two drivers; assign it in one block only");
          }
          values.put(wire, or(drivers.stream().mapToInt(bit -> bit)));
          enables.put(wire, or(drivers.stream().mapToInt(this::enableOf)));
        });
    for (Port port : graph.ports) {
      boolean floats =
          IntStream.of(port.bits)
              .anyMatch(bit -> bit == Bits.Z || (enables.containsKey(bit) && !pins.contains(bit)));
      if (port.direction == Direction.INOUT || (port.direction == Direction.OUTPUT && floats)) {
        port.out = IntStream.of(port.bits).map(bit -> values.getOrDefault(bit, bit)).toArray();
        port.enable = enablesOf(port.bits);
        port.in = graph.newBits(port.bits.length);
      }
    }
    for (Port port : graph.ports) {
      if (port.direction == Direction.INOUT) {
        int[] level =
            IntStream.of(port.bits).map(b -> values.remove(b) == null ? Bits.X : b).toArray();
        Cell pad = new Cell("$bwmux", graph.file).with("S", port.enable);
        graph.cells.add(pad.with("A", port.in).with("B", port.out).with("Y", level));
      }
    }
    values.forEach(
        (wire, value) ->
            graph.cells.add(new Cell("$buf", graph.file).with("A", value).with("Y", wire)));
  }

  private int or(IntStream bits) {
    int[] all = bits.toArray();
    return all.length == 1
        ? all[0]
        : graph.add(new Cell("$reduce_or", graph.file).with("A", all), 1)[0];
  }

  private int enableOf(int bit) {
    return switch (bit) {
      case Bits.Z -> Bits.LOW;
      case Bits.X -> Bits.X;
      default -> enables.getOrDefault(bit, Bits.HIGH);
    };
  }

  private int[] enablesOf(int[] bits) {
    return IntStream.of(bits).map(this::enableOf).toArray();
  }

  private Cell driverOf(int wire) {
    return graph.cells.stream()
        .filter(cell -> IntStream.of(outputOf(cell)).anyMatch(bit -> bit == wire))
        .findFirst()
        .orElseThrow();
  }

  private String name(int bit) {
    return graph.nameOf(new int[] {bit}).orElse("a signal");
  }

  private static int[] outputOf(Cell cell) {
    return cell.has(cell.outputPort()) ? cell.output() : new int[0];
  }

  private static List<int[]> dataOf(Cell cell) {
    return DATA_PORTS.stream().filter(cell::has).map(cell::port).toList();
  }
}
