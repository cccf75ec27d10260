package dev.comseg.bench.drive.yosys;

import dev.comseg.bench.drive.yosys.CellGraph.Direction;
import dev.comseg.bench.drive.yosys.CellGraph.Port;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds our netlist from Yosys's cells. */
final class Importer {
  private final CellGraph graph;
  private final NetlistBuilder netlist;
  private final List<MemoryCell> memories = new ArrayList<>();
  private final Map<Cell, MemoryCell> memoryOfRead = new HashMap<>();
  private final Map<Expr, Integer> depths = new HashMap<>();

  private Importer(CellGraph graph) {
    this.graph = graph;
    netlist = new NetlistBuilder(graph.top);
  }

  static Netlist netlistOf(CellGraph graph) {
    return new Importer(graph).build();
  }

  private Netlist build() {
    openMemories();
    graph.cells.replaceAll(Importer::withoutIdleLatch);
    Tristates.resolve(graph);
    Wires wires = new Wires(graph.bitCount());
    Map<Port, Net> inputs = new HashMap<>();
    for (Port port : graph.ports) {
      boolean twoWay = port.in.length > 0;
      if (twoWay || port.direction == Direction.INPUT) {
        Net input = netlist.input(port.name + (twoWay ? "_in" : ""), port.bits.length);
        wires.define(twoWay ? port.in : port.bits, input);
        input.numberFrom(port.lowestIndex);
        inputs.put(port, input);
      }
    }
    List<FlipFlop> flipFlops = new ArrayList<>();
    List<Cell> logic = new ArrayList<>();
    for (Cell cell : graph.cells) {
      if (!cell.has(cell.outputPort())) {
        throw LogicCells.unknown(cell);
      } else if (cell.isFlipFlop()) {
        flipFlops.add(new FlipFlop(cell, graph, wires, netlist));
      } else if (cell.output().length > 0) {
        logic.add(cell);
      }
    }
    for (Cell cell : CellOrder.of(graph, logic)) {
      MemoryCell memory = memoryOfRead.get(cell);
      Expr output =
          memory == null ? LogicCells.output(cell, wires) : memory.read(wires.get(cell.port("A")));
      if (depthOf(output) > Limits.DEPTH) {
        throw Limits.exceeded(cell.place, "logic is more than %,d operations deep", Limits.DEPTH);
      }
      wires.define(cell.output(), output);
    }
    for (Port port : graph.ports) {
      Net input = inputs.get(port);
      if (input == null) {
        netlist.output(port.name, valueOf(port.bits, wires)).numberFrom(port.lowestIndex);
      } else if (port.in.length > 0) {
        netlist.twoWayPin(port.name, input, wires.get(port.out), wires.get(port.enable));
      }
      graph.names.remove(port.name);
    }
    graph.names.forEach((name, bits) -> netlist.name(name, valueOf(bits, wires)));
    flipFlops.forEach(flipFlop -> flipFlop.connect(netlist));
    memories.forEach(memory -> memory.connectWritePorts(wires, netlist));
    return netlist.build();
  }

  private Expr valueOf(int[] bits, Wires wires) {
    return wires.areUnassigned(bits) ? netlist.unassigned(bits.length) : wires.get(bits);
  }

  private void openMemories() {
    for (Cell cell : List.copyOf(graph.cells)) {
      if (cell.type.equals(MemoryCell.TYPE)) {
        graph.cells.remove(cell);
        MemoryCell memory = new MemoryCell(cell, netlist);
        memory.addReadPorts(graph).forEach(read -> memoryOfRead.put(read, memory));
        memories.add(memory);
      }
    }
  }

  /** A latch that is always open is a wire. Parameters often make one. */
  private static Cell withoutIdleLatch(Cell cell) {
    return cell.type.equals("$dlatch") && cell.port("EN")[0] == cell.number("EN_POLARITY")
        ? new Cell("$buf", cell.place).with("A", cell.port("D")).with("Y", cell.output())
        : cell;
  }

  /** Measures without recursion, since it is the depth of recursion that is in question. */
  private int depthOf(Expr root) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expr expr = pending.element();
      int deepest = 0;
      for (Expr operand : expr.operands()) {
        Integer depth = depths.get(operand);
        if (depth == null) {
          pending.push(operand);
        } else {
          deepest = Math.max(deepest, depth);
        }
      }
      if (pending.element() == expr) {
        depths.put(pending.pop(), deepest + 1);
      }
    }
    return depths.getOrDefault(root, 0);
  }
}
