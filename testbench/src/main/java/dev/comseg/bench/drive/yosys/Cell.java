package dev.comseg.bench.drive.yosys;

import static dev.comseg.waves.io.BadInputException.escape;

import dev.comseg.waves.io.BadInputException;
import java.util.LinkedHashMap;
import java.util.Map;

/** One of Yosys's cells, under the names of its manual. Each has at most one output. */
final class Cell {
  static final String FLIP_FLOP_OUTPUT = "Q";

  final String type;

  /** The user's file and line, or else the file alone. */
  final String place;

  final Map<String, String> parameters = new LinkedHashMap<>();
  final Map<String, int[]> ports = new LinkedHashMap<>();

  Cell(String type, String place) {
    this.type = type;
    this.place = place;
  }

  /** Returns a cell with the same parameters and connections. */
  Cell as(String otherType) {
    Cell copy = new Cell(otherType, place);
    copy.parameters.putAll(parameters);
    ports.forEach((name, bits) -> copy.ports.put(name, bits.clone()));
    return copy;
  }

  Cell with(String port, int... bits) {
    ports.put(port, bits);
    return this;
  }

  Cell with(String parameter, String digits) {
    parameters.put(parameter, digits);
    return this;
  }

  boolean has(String port) {
    return ports.containsKey(port);
  }

  int[] port(String name) {
    int[] bits = ports.get(name);
    if (bits == null) {
      throw refusal("a " + type + " cell has no port " + name + "; write the JSON again");
    }
    return bits;
  }

  boolean isFlipFlop() {
    return has(FLIP_FLOP_OUTPUT);
  }

  String outputPort() {
    return isFlipFlop() ? FLIP_FLOP_OUTPUT : "Y";
  }

  int[] output() {
    return port(outputPort());
  }

  int[] parameter(String name, int width) {
    return Bits.of(parameters.getOrDefault(name, ""), width);
  }

  int number(String parameter) {
    return Bits.value(parameter(parameter, Integer.SIZE)).intValue();
  }

  boolean is(String parameter) {
    return number(parameter) != 0;
  }

  BadInputException refusal(String text) {
    return new BadInputException(place, escape(text));
  }
}
