package dev.comseg.netlist;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets our other modules at the netlist of a {@code Design}, without making the netlist part of the
 * API. It does not name that class, which is built on this package.
 */
public final class Internals {
  private static volatile @Nullable Function<Object, Netlist> reader;
  private static volatile @Nullable Function<Netlist, ?> wrapper;

  private Internals() {}

  /** Called by {@code Design} when that class is initialised. */
  public static void install(
      Function<Object, Netlist> netlistOfDesign, Function<Netlist, ?> designOfNetlist) {
    reader = netlistOfDesign;
    wrapper = designOfNetlist;
  }

  /** Wraps a netlist that was not made by a description. It is not checked. */
  public static <D> D designOf(Class<D> design, Netlist netlist) {
    try {
      Class.forName(design.getName(), /* initialize= */ true, design.getClassLoader());
    } catch (ClassNotFoundException impossible) {
      throw new AssertionError(impossible);
    }
    return design.cast(Objects.requireNonNull(wrapper).apply(netlist));
  }

  public static Netlist netlistOf(Object design) {
    return Objects.requireNonNull(reader).apply(design);
  }
}
