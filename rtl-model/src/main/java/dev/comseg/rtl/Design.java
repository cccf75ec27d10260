package dev.comseg.rtl;

import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import java.util.function.Consumer;

/**
 * A circuit that has been built and checked, ready to simulate or export. It never changes.
 *
 * <pre>{@code
 * Design counter = Design.of("counter", top -> {
 *   Scope clocked = top.on(Domain.rising(top.input("clk", 1)));
 *   Register count = clocked.register("count", 4);
 *   clocked.when(top.input("enable", 1), () -> count.set(count.plus(1)));
 *   top.output("full", count.is(15));
 * });
 * }</pre>
 */
public final class Design {
  static {
    Internals.install(design -> ((Design) design).netlist, Design::new);
  }

  final Netlist netlist;

  private Design(Netlist netlist) {
    this.netlist = netlist;
  }

  /**
   * Runs a description, which is handed the top scope.
   *
   * @throws ElaborationException if widths do not match, logic forms a loop, a signal has no driver
   *     or two, or a value changes clock domain without being declared to
   */
  public static Design of(String name, Consumer<Scope> description) {
    Elaboration elaboration = new Elaboration();
    description.accept(new Scope(elaboration, elaboration.openScope("", name), null));
    return new Design(elaboration.finish());
  }

  /** Returns the name of the top scope, with which the path of every signal begins. */
  public String name() {
    return netlist.name();
  }
}
