package dev.comseg.verilog;

import dev.comseg.netlist.ClockedProcess;
import dev.comseg.netlist.Expr;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Operation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints one block as a module: ports, state, logic, always blocks, and the blocks inside it. */
final class ModuleText {
  private final Naming naming;
  private final @Nullable CellText cells;
  private final Ports ports;
  private final Block block;
  private final LocalNames names;
  private final ExpressionText text;

  ModuleText(Naming naming, @Nullable CellText cells, Ports ports) {
    this.naming = naming;
    this.cells = cells;
    this.ports = ports;
    block = ports.block;
    names = naming.namesIn(block);
    text = new ExpressionText(names);
  }

  String print() {
    List<String> body = new ArrayList<>();
    body.add(
        each(inner(block.nets).filter(ModuleText::isRegister), this::declaration)
            + each(block.rams.stream(), ram -> new MemoryText(ram, names).declaration()));
    List<Net> fromChildren = ports.children.stream().flatMap(c -> c.outputs.stream()).toList();
    body.add(headed("From the blocks inside.", each(inner(fromChildren), this::declaration)));
    body.add(
        headed(
            "Buffered clocks and resets.", each(inner(block.buffers.keySet()), this::declaration)));
    body.add(powerOnWire());
    body.add(logic());
    body.add(powerOnCell());
    body.add(each(block.buffers.keySet().stream(), this::buffer));
    block.processes.forEach(process -> body.add(process(process)));
    ports.children.forEach(child -> body.add(instance(child)));
    body.add(unused());
    block.rams.forEach(ram -> body.add(new MemoryText(ram, names).contents()));
    String comment = "The block " + block.path + ". Written by comseg from its Java description.";
    return Syntax.module(comment, naming.moduleOf(block), portList(), body);
  }

  private List<String> portList() {
    List<String> list = new ArrayList<>();
    ports.inputs.forEach(
        (net, range) -> list.add("input  wire " + range.declaring(net) + names.of(net)));
    ports.outputs.forEach(net -> list.add("output " + declared(net)));
    return list;
  }

  private String declared(Net net) {
    String named = Ports.Range.declaration(net) + names.of(net);
    return block.owns(net) && isRegister(net) && cells == null ? "reg  " + named : "wire " + named;
  }

  private String declaration(Net net) {
    return "  " + declared(net) + ";\n";
  }

  /** Returns the continuous assignments, each after those that it reads. */
  private String logic() {
    StringBuilder out = new StringBuilder();
    Set<Net> done = new HashSet<>();
    block.nets.forEach(net -> define(net, done, out));
    return out.toString();
  }

  private void define(Expr expr, Set<Net> done, StringBuilder out) {
    if (!(expr instanceof Net net)) {
      expr.operands().forEach(operand -> define(operand, done, out));
      return;
    }
    Expr value = block.drivers.get(net);
    if (value == null || !block.owns(net) || !done.add(net)) {
      return;
    }
    define(value, done, out);
    if (cells != null && cells.isGate(net, value)) {
      out.append(ports.outputs.contains(net) ? "  " : "  " + declared(net) + ";  ");
      out.append(cells.gate(net, (Operation) value, names));
      return;
    }
    if (net.isCrossing()) {
      out.append(Syntax.comment("Clock crossing (" + net.safeguard() + ")", 2));
    }
    String target = ports.outputs.contains(net) ? "assign " + names.of(net) : declared(net);
    out.append(Wrappable.of(target + " =").then(text.of(value).within("", ";")).lines(2));
  }

  private String process(ClockedProcess process) {
    String flipFlops = cells == null ? "" : cells.flipFlops(process, names);
    return flipFlops.isEmpty() ? ProcessText.of(process, text) : flipFlops;
  }

  private String buffer(Net output) {
    Buffer buffer = Objects.requireNonNull(block.buffers.get(output));
    List<String> pins = new ArrayList<>(List.of(".in(" + names.of(buffer.source()) + ")"));
    if (buffer.powerOn() != null) {
      pins.add(".por(" + names.of(buffer.powerOn()) + ")");
    }
    pins.add(".out(" + names.of(output) + ")");
    return Syntax.instance(
        naming.moduleOf(buffer.role()),
        names.fresh(
            names.of(buffer.role() == Buffer.Role.RESET ? buffer.source() : output) + "_buffer"),
        pins);
  }

  private String powerOnWire() {
    PowerOnReset cell = block.powerOn;
    return cell == null ? "" : headed("The power-on reset.", declaration(cell.pulse()));
  }

  private String powerOnCell() {
    PowerOnReset cell = block.powerOn;
    if (cell == null) {
      return "";
    }
    return Syntax.instance(
        naming.moduleOf(cell),
        names.shared(PowerOnReset.INSTANCE),
        List.of(".clk(" + names.of(cell.clock()) + ")", ".por(" + names.of(cell.pulse()) + ")"));
  }

  private String instance(Ports child) {
    LocalNames inside = naming.namesIn(child.block);
    List<String> connections = new ArrayList<>();
    child.inputs.forEach(
        (net, range) -> {
          Wrappable value =
              child.block.owns(net)
                  ? text.of(Objects.requireNonNull(block.drivers.get(net)))
                  : bits(net, range);
          connections.add(value.within("." + inside.of(net) + "(", ")").lines(4).strip());
        });
    child.outputs.forEach(net -> connections.add("." + inside.of(net) + "(" + names.of(net) + ")"));
    return Syntax.instance(naming.moduleOf(child.block), names.of(child.block), connections);
  }

  private String unused() {
    List<Wrappable> unread = new ArrayList<>();
    for (Net net : ports.nets()) {
      ports.unused(net).forEach(range -> unread.add(bits(net, range)));
    }
    if (unread.isEmpty()) {
      return "";
    }
    return headed(
        "No logic here reads these bits. Gathering them under this name tells lint that we know.",
        Wrappable.list(unread).within("wire " + names.fresh("unused") + " = &{", "};").lines(2));
  }

  private Wrappable bits(Net net, Ports.Range range) {
    return text.of(net).within("", range.equals(Ports.Range.of(net)) ? "" : range.select());
  }

  /** Leaves out the nets that the list of ports has declared. */
  private Stream<Net> inner(Collection<Net> nets) {
    return nets.stream().filter(net -> !ports.outputs.contains(net));
  }

  private static boolean isRegister(Net net) {
    return net.kind() == Net.Kind.REGISTER;
  }

  private static <T> String each(Stream<T> items, Function<T, String> lines) {
    return items.map(lines).collect(Collectors.joining());
  }

  private static String headed(String comment, String lines) {
    return lines.isEmpty() ? "" : Syntax.comment(comment, 2) + lines;
  }
}
