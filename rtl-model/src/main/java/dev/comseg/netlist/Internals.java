package dev.comseg.netlist;

import dev.comseg.rtl.Design;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets our other modules at a design's netlist, without making the netlist part of the API. */
public final class Internals {
  private static volatile @Nullable Function<Design, Netlist> reader;

  private static volatile @Nullable Function<Netlist, Design> wrapper;

  private Internals() {}

  /** Called by {@link Design} when that class is initialised. */
  public static void install(
      Function<Design, Netlist> netlistOfDesign, Function<Netlist, Design> designOfNetlist) {
    reader = netlistOfDesign;
    wrapper = designOfNetlist;
  }

  /** Wraps a netlist that was imported, or derived from a design's. It is not checked again. */
  public static Design designOf(Netlist netlist) {
    try {
      MethodHandles.lookup().ensureInitialized(Design.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Design is public", e);
    }
    return Objects.requireNonNull(wrapper).apply(netlist);
  }

  public static Netlist netlistOf(Design design) {
    return Objects.requireNonNull(reader).apply(design);
  }
}
