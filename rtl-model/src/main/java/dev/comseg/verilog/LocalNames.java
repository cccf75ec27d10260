package dev.comseg.verilog;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Ram;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * What things are called inside one module. Its own keep their Java names, as do the nets of the
 * blocks around it; any other net has the name of its block in front, as in {@code decoder_froft}.
 */
final class LocalNames {
  private final Identifiers names = Identifiers.inModule();
  private final Map<Object, String> given = new HashMap<>();
  private final Block block;

  /** Names all that a module has; {@code buffers} holds those of the whole design. */
  LocalNames(Ports ports, Map<Net, Buffer> buffers) {
    block = ports.block;
    for (Net net : block.nets) {
      if (!buffers.containsKey(net)) {
        given.put(net, names.claim(net.name()));
      }
    }
    block.rams.forEach(ram -> given.put(ram, names.claim(ram.name())));
    block.children.forEach(child -> given.put(child, names.claim(Block.lastNameOf(child.path))));
    for (Net net : ports.nets()) {
      if (!given.containsKey(net) && !buffers.containsKey(net)) {
        given.put(net, names.claim(wish(net), qualified(net)));
      }
    }
    for (Buffer.Role role : Buffer.Role.values()) {
      for (Net net : ports.nets()) {
        Buffer buffer = buffers.get(net);
        if (buffer != null && buffer.role() == role) {
          given.put(net, names.claim(wish(net), wish(net) + "_" + role.suffix));
        }
      }
    }
  }

  String of(Net net) {
    return Objects.requireNonNull(given.get(net));
  }

  String of(Ram ram) {
    return Objects.requireNonNull(given.get(ram));
  }

  String of(Block child) {
    return Objects.requireNonNull(given.get(child));
  }

  /** Returns a name that nothing else in the module has. */
  String fresh(String wish) {
    return names.claim(wish);
  }

  /** As {@link #fresh}, but the same each time: for a name that several places use. */
  String shared(String wish) {
    return given.computeIfAbsent(wish, unused -> fresh(wish));
  }

  private String wish(Net net) {
    boolean plain =
        Blocks.contains(net.scope(), block.path)
            || net.name().startsWith(Block.lastNameOf(net.scope()) + "_");
    return plain ? net.name() : qualified(net);
  }

  private static String qualified(Net net) {
    return Block.lastNameOf(net.scope()) + "_" + net.name();
  }
}
