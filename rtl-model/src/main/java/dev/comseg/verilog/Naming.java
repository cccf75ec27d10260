package dev.comseg.verilog;

import dev.comseg.netlist.Net;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What the modules of one export are called, and what things are called inside each. */
final class Naming {
  private final Identifiers moduleNames = Identifiers.ofModules();
  private final Map<Object, String> modules = new HashMap<>();
  private final Map<Block, LocalNames> localNames = new HashMap<>();

  /** Returns a name that no other module has. */
  String newModule(String wish) {
    return moduleNames.claim(wish);
  }

  /** Names the module of a block or of a cell. */
  void name(Object part, String wish) {
    modules.put(part, newModule(wish));
  }

  /** Names what a block has, and what all the blocks inside it have. */
  void nameInside(Ports ports, Map<Net, Buffer> buffers) {
    localNames.put(ports.block, new LocalNames(ports, buffers));
    ports.children.forEach(child -> nameInside(child, buffers));
  }

  String moduleOf(Object part) {
    return Objects.requireNonNull(modules.get(part));
  }

  LocalNames namesIn(Block block) {
    return Objects.requireNonNull(localNames.get(block));
  }
}
