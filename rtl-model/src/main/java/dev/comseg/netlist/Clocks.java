package dev.comseg.netlist;

import java.util.ArrayList;
import java.util.List;

/** Questions about a net that is used as a clock. */
public final class Clocks {
  private Clocks() {}

  /** Follows a clock back through copies and inverters. Clocks with one source count as one. */
  public static Net source(Net clock) {
    Net source = clock;
    for (Expr step : trail(clock)) {
      source = step instanceof Net copy ? copy : source;
    }
    return source;
  }

  /** Whether a process acts on the rising edge of its clock's {@link #source}. */
  public static boolean onRisingSource(Clocking clocking) {
    List<Expr> trail = trail(clocking.clock());
    List<Expr> toSource = trail.subList(0, trail.indexOf(source(clocking.clock())));
    long inverters = toSource.stream().filter(Operation.class::isInstance).count();
    return clocking.rising() == (inverters % 2 == 0);
  }

  /** Whether a clock comes from an oscillator. Any other is a strobe, which ticks now and then. */
  public static boolean runsFreely(Net clock) {
    return Expr.cone(List.of(clock), any -> true).stream()
        .anyMatch(expr -> expr instanceof Net net && net.isOscillator());
  }

  private static List<Expr> trail(Net clock) {
    List<Expr> trail = new ArrayList<>(List.of(clock));
    Expr at = clock;
    while (at instanceof Net net
        ? net.kind() == Net.Kind.WIRE
        : at instanceof Operation operation && operation.operator() == Operator.NOT) {
      at = at.operands().get(0);
      trail.add(at);
    }
    return trail;
  }
}
