package dev.comseg.bench.mutation;

import dev.comseg.netlist.Blocks;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.rtl.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * One fault. It is plain data and names places from the chip's scope down, so a fault that was
 * listed for a chip alone can be put into that chip on any board.
 *
 * @param seed what chose the bit of each constant
 * @param site the number of the place, in the order of the description
 * @param block the block within the chip; empty for the chip's own scope
 * @param signal the wire, register or memory whose logic is changed
 */
public record Mutant(long seed, int site, String block, String signal, String change) {
  /**
   * Lists a fault for every operator, condition, constant and reset value of a design. The order is
   * shuffled by the seed, so the first few are a fair sample.
   */
  public static List<Mutant> allOf(Design design, long seed) {
    Netlist netlist = Internals.netlistOf(design);
    Saboteur saboteur = new Saboteur(netlist.name(), seed, Saboteur.NOWHERE);
    NetlistCopy.of(netlist, saboteur);
    List<Mutant> all = new ArrayList<>(saboteur.offered());
    Collections.shuffle(all, new Random(seed));
    return all;
  }

  /** Returns a copy of the design that this was listed for, with the fault in it. */
  public Design applyTo(Design design) {
    return applyTo(design, design.name());
  }

  /** Returns a copy of a larger design, with the fault in the chip that one scope holds. */
  public Design applyTo(Design design, String chipScope) {
    Netlist netlist = Internals.netlistOf(design);
    Saboteur saboteur = new Saboteur(Blocks.find(netlist, chipScope), seed, site);
    Netlist faulty = NetlistCopy.of(netlist, saboteur);
    if (!saboteur.offered().contains(this)) {
      throw new IllegalArgumentException(
          chipScope + " is not the design that this fault was listed for: " + this);
    }
    return Internals.designOf(Design.class, faulty);
  }

  @Override
  public String toString() {
    return "#" + site + " " + (block.isEmpty() ? "" : block + ".") + signal + ": " + change;
  }
}
