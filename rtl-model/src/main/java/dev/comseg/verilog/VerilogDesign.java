package dev.comseg.verilog;

import dev.comseg.gates.GateNetlist;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A netlist as Verilog: its files, and the names that its parts have in them. */
public final class VerilogDesign {
  private final Block top;
  private final Ports ports;
  private final Naming naming = new Naming();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final String topModule;

  /** Null at the register-transfer level. */
  private final @Nullable CellText cells;

  public VerilogDesign(Netlist netlist) {
    this(netlist, null, null);
  }

  private VerilogDesign(Netlist netlist, @Nullable Set<Net> gates, @Nullable Ports model) {
    String prefix = netlist.name() + "_";
    cells = gates == null ? null : new CellText(gates, cell -> newModule(prefix + cell));
    List<Block> blocks = ModuleSplitter.blocksOf(netlist);
    top = blocks.get(0);
    topModule = newModule(netlist.name());
    Map<Net, Buffer> buffers = new LinkedHashMap<>();
    for (Block block : blocks) {
      naming.name(block, block == top ? prefix + "core" : block.path.replace('.', '_'));
      buffers.putAll(block.buffers);
    }
    List<Buffer.Role> roles = buffers.values().stream().map(Buffer::role).distinct().toList();
    roles.forEach(role -> naming.name(role, prefix + role.cell));
    PowerOnReset powerOn = top.powerOn;
    if (powerOn != null) {
      naming.name(powerOn, prefix + "power_on_reset");
    }
    ports = new Ports(top, buffers.keySet(), model);
    naming.nameInside(ports, buffers);

    add(topModule, new PadRing(netlist, ports(), this::portName).print(topModule, coreModule()));
    printAll(ports);
    roles.forEach(
        role ->
            add(
                naming.moduleOf(role),
                role.moduleText(
                    naming.moduleOf(role), naming.namesIn(top).shared(PowerOnReset.INSTANCE))));
    if (powerOn != null) {
      add(naming.moduleOf(powerOn), PowerOnReset.moduleText(naming.moduleOf(powerOn)));
    }
    if (cells != null) {
      cells.modules().forEach(this::add);
    }
  }

  /** Returns the structural form: the same modules and ports, holding gates and flip-flops. */
  public static VerilogDesign ofGates(Netlist netlist) {
    GateNetlist lowered = new GateNetlist(netlist);
    return new VerilogDesign(lowered.netlist(), lowered.gates(), new VerilogDesign(netlist).ports);
  }

  /** Returns the text of each file by its name, the top module first. */
  public Map<String, String> files() {
    return Collections.unmodifiableMap(files);
  }

  /** Returns the name of the module that has all the logic and no two-way pin. */
  public String coreModule() {
    return naming.moduleOf(top);
  }

  /** Returns the inputs and outputs of the core, in the order of declaration. */
  public List<Net> ports() {
    return top.nets.stream().filter(net -> net.port() != Net.Port.NONE).toList();
  }

  /** Returns what the core calls one of its {@link #ports}. */
  public String portName(Net port) {
    return naming.namesIn(top).of(port);
  }

  /** Returns a name for one more module beside these, such as a testbench. */
  public String newModule(String wish) {
    return naming.newModule(wish);
  }

  String topModule() {
    return topModule;
  }

  private void printAll(Ports ports) {
    add(naming.moduleOf(ports.block), new ModuleText(naming, cells, ports).print());
    ports.children.forEach(this::printAll);
  }

  private void add(String module, String text) {
    files.put(module + ".v", Syntax.file(text));
  }
}
