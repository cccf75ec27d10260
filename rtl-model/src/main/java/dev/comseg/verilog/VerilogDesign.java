package dev.comseg.verilog;

import dev.comseg.gates.GateNetlist;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A netlist as Verilog: its files, and the names that its parts have in them. */
public final class VerilogDesign {
  private final Block top;
  private final Ports ports;
  private final Names moduleNames = Names.ofModules();
  private final Map<Object, String> modules = new HashMap<>();
  private final Map<Block, LocalNames> localNames = new HashMap<>();
  private final Map<Net, Buffer> buffers = new LinkedHashMap<>();
  private final Map<String, String> files = new LinkedHashMap<>();

  /** Null at the register-transfer level. */
  final @Nullable Cells cells;

  public VerilogDesign(Netlist netlist) {
    this(netlist, null, null);
  }

  private VerilogDesign(Netlist netlist, @Nullable Set<Net> gates, @Nullable Ports model) {
    cells =
        gates == null
            ? null
            : new Cells(gates, cell -> moduleNames.claim(netlist.name() + "_" + cell));
    List<Block> blocks = Partition.blocksOf(netlist);
    top = blocks.get(0);
    String name = moduleNames.claim(netlist.name());
    for (Block block : blocks) {
      String wish = block == top ? block.path + "_core" : block.path.replace('.', '_');
      modules.put(block, moduleNames.claim(wish));
      buffers.putAll(block.buffers);
    }
    List<Buffer.Role> roles = buffers.values().stream().map(Buffer::role).distinct().toList();
    roles.forEach(role -> modules.put(role, moduleNames.claim(netlist.name() + "_" + role.cell)));
    PowerOnReset powerOn = top.powerOn;
    if (powerOn != null) {
      modules.put(powerOn, moduleNames.claim(netlist.name() + "_power_on_reset"));
    }
    ports = new Ports(top, buffers.keySet(), model);
    nameAll(ports);

    add(name, PadRing.print(netlist, name, this));
    printAll(ports);
    roles.forEach(role -> add(moduleOf(role), role.moduleText(moduleOf(role))));
    if (powerOn != null) {
      add(moduleOf(powerOn), PowerOnReset.moduleText(moduleOf(powerOn)));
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
    return moduleOf(top);
  }

  /** Returns the inputs and outputs of the core, in the order of declaration. */
  public List<Net> ports() {
    return top.nets.stream().filter(net -> net.port() != Net.Port.NONE).toList();
  }

  /** Returns what the core calls one of its {@link #ports}. */
  public String portName(Net port) {
    return namesIn(top).of(port);
  }

  /** Returns a name for one more module beside these, such as a testbench. */
  public String newModule(String wish) {
    return moduleNames.claim(wish);
  }

  String moduleOf(Block block) {
    return Objects.requireNonNull(modules.get(block));
  }

  String moduleOf(Buffer.Role role) {
    return Objects.requireNonNull(modules.get(role));
  }

  String moduleOf(PowerOnReset cell) {
    return Objects.requireNonNull(modules.get(cell));
  }

  LocalNames namesIn(Block block) {
    return Objects.requireNonNull(localNames.get(block));
  }

  private void nameAll(Ports ports) {
    localNames.put(ports.block, new LocalNames(ports, buffers));
    ports.children.forEach(this::nameAll);
  }

  private void printAll(Ports ports) {
    add(moduleOf(ports.block), new ModuleText(this, ports).print());
    ports.children.forEach(this::printAll);
  }

  private void add(String module, String text) {
    files.put(module + ".v", Syntax.file(text));
  }
}
