package dev.comseg.bench.drive.yosys;

import static dev.comseg.waves.io.BadInputException.escape;
import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.drive.yosys.CellGraph.Direction;
import dev.comseg.bench.drive.yosys.CellGraph.Port;
import dev.comseg.waves.io.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads Yosys's JSON into one graph, with every instance of a module opened up. */
final class Flattener {
  private static final int DEEPEST_HIERARCHY = 100;

  /** Cells that print, assert or annotate. None drives anything. */
  private static final Set<String> INERT =
      Set.of(
          "$scopeinfo",
          "$print",
          "$check",
          "$assert",
          "$assume",
          "$cover",
          "$specify2",
          "$specify3",
          "$specrule");

  private final Map<String, JsonValue> modules;
  private final UnaryOperator<String> placeOf;
  private final CellGraph graph;
  private int cellCount;

  private Flattener(Map<String, JsonValue> modules, UnaryOperator<String> placeOf, String top) {
    this.modules = modules;
    this.placeOf = placeOf;
    graph = new CellGraph(top, placeOf.apply(""));
  }

  /**
   * Reads a document.
   *
   * @param placeOf gives the user's file and line for a {@code src} attribute, which may be empty
   */
  static CellGraph read(JsonValue json, @Nullable String top, UnaryOperator<String> placeOf) {
    Map<String, JsonValue> modules = json.get("modules").fields();
    Flattener flattener = new Flattener(modules, placeOf, topOf(modules, top, placeOf.apply("")));
    flattener.openTop(json.get("modules").get(flattener.graph.top));
    return flattener.graph;
  }

  private static String topOf(Map<String, JsonValue> modules, @Nullable String asked, String file) {
    List<String> all = new ArrayList<>(modules.keySet());
    all.removeIf(name -> is("blackbox", modules.get(name)));
    if (!all.isEmpty() && all.stream().allMatch(name -> name.startsWith("$abstract"))) {
      throw new BadInputException(file, "its modules are not elaborated; run Yosys's prep first");
    }
    all.removeIf(name -> name.startsWith("$abstract"));
    if (all.isEmpty()) {
      throw new BadInputException(file, "holds no module with any logic in it");
    }
    if (asked != null) {
      return all.contains(asked) ? asked : Sources.chooseTop(asked, all, file);
    }
    List<String> roots = new ArrayList<>(all);
    if (all.stream().anyMatch(name -> is("top", modules.get(name)))) {
      roots.removeIf(name -> !is("top", modules.get(name)));
    }
    for (JsonValue module : modules.values()) {
      module.get("cells").fields().values().forEach(cell -> roots.remove(cell.get("type").text()));
    }
    if (roots.size() != 1) {
      throw new BadInputException(
          file, "name the top module with --top: one of " + escape(String.join(", ", all)));
    }
    return roots.get(0);
  }

  private static boolean is(String attribute, @Nullable JsonValue module) {
    return module != null && module.get("attributes").get(attribute).digits().contains("1");
  }

  private void openTop(JsonValue module) {
    Map<Integer, Integer> wires = new HashMap<>();
    module
        .get("ports")
        .fields()
        .forEach(
            (name, port) -> {
              int[] bits = bitsOf(port.get("bits"), wires);
              if (bits.length > 0) {
                graph.ports.add(
                    new Port(name, directionOf(port), bits, port.get("offset").number()));
              }
            });
    open(module, "", wires, 0);
  }

  private static Direction directionOf(JsonValue port) {
    return switch (port.get("direction").text()) {
      case "input" -> Direction.INPUT;
      case "output" -> Direction.OUTPUT;
      default -> Direction.INOUT;
    };
  }

  /** Adds one instance. {@code wires} renumbers the module's bits, and starts with its ports. */
  private void open(JsonValue module, String prefix, Map<Integer, Integer> wires, int depth) {
    module.get("netnames").fields().forEach((name, net) -> name(prefix + name, net, wires));
    for (Map.Entry<String, JsonValue> entry : module.get("cells").fields().entrySet()) {
      JsonValue json = entry.getValue();
      Cell cell =
          new Cell(
              json.get("type").text(), placeOf.apply(json.get("attributes").get("src").text()));
      if (++cellCount > Limits.CELLS || depth > DEEPEST_HIERARCHY) {
        throw Limits.exceeded(graph.file, "the design has more than %,d cells", Limits.CELLS);
      }
      json.get("parameters").fields().forEach((name, value) -> cell.with(name, value.digits()));
      json.get("connections").fields().forEach((name, to) -> cell.with(name, bitsOf(to, wires)));
      JsonValue inner = modules.get(cell.type);
      if (inner != null && !is("blackbox", inner)) {
        open(inner, prefix + entry.getKey() + ".", connect(cell, inner), depth + 1);
      } else if (!cell.type.startsWith("$")) {
        throw cell.refusal(Yosys.noSourceFor(quote(cell.type)));
      } else if (!INERT.contains(cell.type)) {
        graph.cells.add(Gates.asWordCell(cell));
      }
    }
  }

  /** Returns the outside's number for each bit of an instance's ports. */
  private Map<Integer, Integer> connect(Cell instance, JsonValue module) {
    Map<Integer, Integer> wires = new HashMap<>();
    List<String> names = List.copyOf(module.get("ports").fields().keySet());
    for (Direction direction : List.of(Direction.INPUT, Direction.INOUT, Direction.OUTPUT)) {
      for (String name : names) {
        // Until Yosys has checked the hierarchy, a connection by position is called $1, $2..
        String key = instance.has(name) ? name : "$" + (names.indexOf(name) + 1);
        int[] outside = instance.has(key) ? instance.port(key) : new int[0];
        JsonValue port = module.get("ports").get(name);
        List<JsonValue> inside = port.get("bits").items();
        int width = directionOf(port) == direction ? Math.min(inside.size(), outside.length) : 0;
        for (int i = 0; i < width; i++) {
          JsonValue bit = inside.get(i);
          if (bit.text().isEmpty() && !wires.containsKey(bit.number())) {
            wires.put(bit.number(), outside[i]);
          } else { // a constant, or a wire that is another port as well
            Cell buffer = new Cell("$buf", instance.place);
            graph.cells.add(buffer.with("A", bitOf(bit, wires)).with("Y", outside[i]));
          }
        }
      }
    }
    return wires;
  }

  private void name(String name, JsonValue net, Map<Integer, Integer> wires) {
    int[] bits = bitsOf(net.get("bits"), wires);
    if (bits.length > Limits.WIDTH) {
      throw Limits.exceeded(graph.file, "a signal is more than %,d bits wide", Limits.WIDTH);
    }
    if (bits.length > 0 && CellGraph.isUsers(name)) {
      graph.names.put(name, bits);
    }
    if (net.get("attributes").fields().containsKey("init")) {
      int[] levels = Bits.of(net.get("attributes").get("init").digits(), bits.length);
      IntStream.range(0, bits.length)
          .filter(i -> levels[i] != Bits.X)
          .forEach(i -> graph.initial.put(bits[i], levels[i]));
    }
  }

  private int[] bitsOf(JsonValue list, Map<Integer, Integer> wires) {
    int[] bits = new int[list.items().size()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = bitOf(list.items().get(i), wires);
    }
    return bits;
  }

  private int bitOf(JsonValue bit, Map<Integer, Integer> wires) {
    return bit.text().isEmpty()
        ? wires.computeIfAbsent(bit.number(), number -> graph.newBit())
        : Bits.level(bit.text().charAt(0));
  }
}
