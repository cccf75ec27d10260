package dev.comseg.bench.drive.yosys;

import static dev.comseg.bench.drive.yosys.Words.apply;
import static dev.comseg.bench.drive.yosys.Words.mux;
import static dev.comseg.netlist.Operator.AND;
import static dev.comseg.netlist.Operator.EQUAL;
import static dev.comseg.netlist.Operator.LESS;
import static dev.comseg.netlist.Operator.SUBTRACT;

import dev.comseg.netlist.Clocking;
import dev.comseg.netlist.Constant;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Ram;
import dev.comseg.netlist.RamRead;
import dev.comseg.netlist.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Yosys's {@code $mem_v2}: a RAM or ROM with all its ports. */
final class MemoryCell {
  static final String TYPE = "$mem_v2";

  private final Cell cell;
  private final Ram ram;
  private final int width;
  private final int writePorts;

  MemoryCell(Cell cell, NetlistBuilder netlist) {
    this.cell = cell;
    width = cell.number("WIDTH");
    writePorts = cell.port("WR_CLK").length;
    int depth = cell.number("SIZE");
    if (depth < 1 || width < 1 || depth * Math.max(1L, width / Long.SIZE) > Limits.MEMORY_WORDS) {
      throw Limits.exceeded(cell.place, "a memory has more than %,d words", Limits.MEMORY_WORDS);
    }
    int[] contents = cell.parameter("INIT", depth * width);
    ram =
        netlist.ram(
            width,
            IntStream.range(0, depth)
                .mapToObj(i -> Bits.value(Bits.part(contents, i, width)))
                .toList());
  }

  /**
   * Adds a cell for each read port, behind a flip-flop if the port is clocked, and returns them.
   */
  List<Cell> addReadPorts(CellGraph graph) {
    int count = cell.port("RD_CLK").length;
    int[] transparent = cell.parameter("RD_TRANSPARENCY_MASK", count * writePorts);
    List<Cell> reads = new ArrayList<>();
    for (int port = 0; port < count; port++) {
      int[] data = Bits.part(cell.port("RD_DATA"), port, width);
      Cell read = new Cell("$read", cell.place).with("A", address("RD_ADDR", port)).with("Y", data);
      reads.add(read);
      graph.cells.add(read);
      if (isSet("RD_CLK_ENABLE", port)) {
        int[] word = read.with("Y", graph.newBits(width)).output();
        for (int write = 0; write < writePorts; write++) {
          if (transparent[port * writePorts + write] == Bits.HIGH) {
            word = bypassed(graph, word, read.port("A"), write);
          }
        }
        graph.cells.add(register(port).with("D", word).with("Q", data));
        int[] initial = Bits.part(cell.parameter("RD_INIT_VALUE", count * width), port, width);
        IntStream.range(0, width).forEach(i -> graph.initial.put(data[i], initial[i]));
      }
    }
    return reads;
  }

  /** Returns the word at an address; 0 outside the memory. */
  Expr read(Expr address) {
    return mux(isInside(address), new RamRead(ram, index(address)), Words.zero(width));
  }

  void connectWritePorts(Wires wires, NetlistBuilder netlist) {
    Map<Clocking, List<Integer>> portsByClock = new LinkedHashMap<>();
    for (int port = 0; port < writePorts; port++) {
      if (!isSet("WR_CLK_ENABLE", port)) {
        throw cell.refusal("a memory is written without a clock, which makes latches; clock it");
      }
      Expr clock = wires.get(cell.port("WR_CLK")[port]);
      Clocking edge = new Clocking(netlist.trigger(clock), isSet("WR_CLK_POLARITY", port), null);
      portsByClock.computeIfAbsent(edge, key -> new ArrayList<>()).add(port);
    }
    portsByClock.forEach((edge, ports) -> netlist.process(edge, List.of(), writes(ports, wires)));
  }

  private List<Statement> writes(List<Integer> ports, Wires wires) {
    List<Statement> writes = new ArrayList<>();
    for (int port : ports) {
      Expr address = wires.get(address("WR_ADDR", port));
      int[] enables = Bits.part(cell.port("WR_EN"), port, width);
      boolean whole = Bits.areAll(enables[0], enables);
      Expr word = wires.get(Bits.part(cell.port("WR_DATA"), port, width));
      if (!whole) {
        // The rest of the word is what it was, or what an earlier port has just made it.
        word = read(address);
        for (int each : ports.subList(0, ports.indexOf(port) + 1)) {
          Expr mask = wires.get(Bits.part(cell.port("WR_EN"), each, width));
          Expr data = wires.get(Bits.part(cell.port("WR_DATA"), each, width));
          Expr same = apply(EQUAL, address, wires.get(address("WR_ADDR", each)));
          word = mux(same, Words.merge(mask, data, word), word);
        }
      }
      Expr enabled = whole ? wires.get(enables[0]) : Words.any(wires.get(enables));
      Statement write = new Statement.Write(ram, index(address), word);
      writes.add(
          new Statement.If(apply(AND, enabled, isInside(address)), List.of(write), List.of()));
    }
    return writes;
  }

  /** A transparent port reads what is written in the same cycle. */
  private int[] bypassed(CellGraph graph, int[] word, int[] address, int write) {
    int[] same =
        graph.add(
            new Cell("$eq", cell.place).with("A", address).with("B", address("WR_ADDR", write)), 1);
    Cell merge =
        new Cell("$bwmux", cell.place)
            .with("A", word)
            .with("B", Bits.part(cell.port("WR_DATA"), write, width))
            .with("S", Bits.part(cell.port("WR_EN"), write, width));
    int[] written = graph.add(merge, width);
    return graph.add(
        new Cell("$mux", cell.place).with("A", word).with("B", written).with("S", same), width);
  }

  private Cell register(int port) {
    Cell register = new Cell(isSet("RD_CE_OVER_SRST", port) ? "$sdffce" : "$sdffe", cell.place);
    for (String control : List.of("CLK", "EN", "SRST", "ARST")) {
      int bit = cell.port("RD_" + control)[port];
      if (bit != Bits.LOW || !control.endsWith("RST")) {
        int[] value =
            Bits.part(cell.parameter("RD_" + control + "_VALUE", (port + 1) * width), port, width);
        register.with(control, bit).with(control + "_POLARITY", "1");
        register.with(control + "_VALUE", Bits.value(value).toString(2));
      }
    }
    return register.with("CLK_POLARITY", isSet("RD_CLK_POLARITY", port) ? "1" : "0");
  }

  private boolean isSet(String parameter, int port) {
    return cell.parameter(parameter, port + 1)[port] == Bits.HIGH;
  }

  private int[] address(String port, int index) {
    return Bits.part(cell.port(port), index, cell.number("ABITS"));
  }

  private Expr fromFirstWord(Expr address) {
    return apply(SUBTRACT, address, Constant.of(cell.number("OFFSET"), address.width()));
  }

  private Expr index(Expr address) {
    return Words.resize(fromFirstWord(address), ram.addressWidth(), false);
  }

  private Expr isInside(Expr address) {
    return address.width() <= ram.addressWidth()
        ? Words.ones(1)
        : apply(LESS, fromFirstWord(address), Constant.of(ram.depth(), address.width()));
  }
}
