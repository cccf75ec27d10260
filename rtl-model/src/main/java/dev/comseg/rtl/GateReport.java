package dev.comseg.rtl;

import dev.comseg.gates.Census;
import dev.comseg.gates.DeepestPath;
import dev.comseg.gates.Gate;
import dev.comseg.gates.GateTable;
import dev.comseg.netlist.Crossings;
import dev.comseg.netlist.Netlist;
import java.util.List;
import java.util.Objects;

/**
 * What a design comes to in textbook gates: ripple adders, barrel shifters, and a multiplexer in
 * front of a flip-flop that holds. Constants are folded and equal gates shared within each block,
 * and nothing more, so a synthesis tool needs fewer.
 *
 * <pre>{@code
 * System.out.print(GateReport.of(counter).table());
 * }</pre>
 */
public final class GateReport {
  /** The cells of one block, without those of the blocks inside it; or those of the design. */
  public record Counts(
      String block,
      int and,
      int or,
      int xor,
      int not,
      int mux,
      int flipFlops,
      long ramBits,
      long romBits,
      Path deepest) {

    /** Returns the number of gates of all five kinds. */
    public int gates() {
      return and + or + xor + not + mux;
    }
  }

  /**
   * A way through logic that no flip-flop interrupts. Its ends are named as {@code top.sum[3]}, and
   * are empty if the depth is 0.
   *
   * @param depth the number of gates on it, with a memory's read port counted as one
   * @param to a signal, or the register or memory that stores the result
   */
  public record Path(int depth, String from, String to) {}

  /**
   * A value that changes on one clock and is read on another.
   *
   * @param reader the block that reads it
   * @param safeguard why that is safe, in the designer's words
   */
  public record Crossing(
      String signal, String fromClock, String toClock, String reader, String safeguard) {}

  private final Netlist netlist;
  private final Census census;
  private final List<Counts> blocks;
  private final Counts total;
  private final List<Crossing> crossings;

  private GateReport(Netlist netlist) {
    this.netlist = netlist;
    census = Census.of(netlist);
    blocks = census.blocks().stream().map(GateReport::counts).toList();
    total = counts(census);
    crossings = Crossings.of(netlist).stream().map(GateReport::declared).distinct().toList();
  }

  /** Lowers a design to gates and counts them. */
  public static GateReport of(Design design) {
    return new GateReport(design.netlist);
  }

  /** Returns every block, each after the one around it. A path here stays within its block. */
  public List<Counts> blocks() {
    return blocks;
  }

  /** Returns the sum of the blocks, with the deepest path through any number of them. */
  public Counts total() {
    return total;
  }

  /** Returns each clock-domain crossing, once for each block and clock that reads it. */
  public List<Crossing> crossings() {
    return crossings;
  }

  /** Returns the report as text for people. Its layout may change. */
  public String table() {
    return GateTable.of(census, Crossings.of(netlist), crossing -> "");
  }

  private static Counts counts(Census of) {
    DeepestPath deepest = of.deepest();
    return new Counts(
        of.name(),
        of.gates(Gate.Kind.AND),
        of.gates(Gate.Kind.OR),
        of.gates(Gate.Kind.XOR),
        of.gates(Gate.Kind.NOT),
        of.gates(Gate.Kind.MUX),
        of.flipFlops(),
        of.memoryBits(/* writable= */ true),
        of.memoryBits(/* writable= */ false),
        new Path(deepest.depth(), deepest.from(), deepest.to()));
  }

  private static Crossing declared(Crossings.Crossing found) {
    // Elaboration has refused any crossing without a safeguard.
    String safeguard = Objects.requireNonNull(found.safeguard());
    return new Crossing(
        found.signal(), found.fromClock(), found.toClock(), found.reader(), safeguard);
  }
}
