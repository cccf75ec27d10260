package dev.comseg.netlist;

/** Questions about the tree of scopes, which are named by their dotted paths. */
public final class Blocks {
  private Blocks() {}

  /** Returns the full path of a block that is given with or without the design's name in front. */
  public static String find(Netlist netlist, String block) {
    for (String path : new String[] {netlist.name() + "." + block, block}) {
      if (netlist.scopes().contains(path)) {
        return path;
      }
    }
    throw new IllegalArgumentException(
        netlist.name()
            + " has no block "
            + block
            + ". Choose one of: "
            + String.join(", ", netlist.scopes()));
  }

  /** Whether a scope is the block itself or lies inside it. */
  public static boolean contains(String block, String scope) {
    return scope.equals(block) || scope.startsWith(block + ".");
  }

  /** Returns the block whose logic drives a net: for an input, the one around it, if any. */
  public static String driving(Net net) {
    return net.port() == Net.Port.IN ? parentOf(net.scope()) : net.scope();
  }

  /** Returns the block around another; empty for the top. */
  public static String parentOf(String block) {
    return block.substring(0, Math.max(0, block.lastIndexOf('.')));
  }
}
