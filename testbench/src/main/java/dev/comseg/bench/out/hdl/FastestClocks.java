package dev.comseg.bench.out.hdl;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Setup;
import dev.comseg.bench.board.Plan;
import dev.comseg.bench.profile.Corners;
import dev.comseg.bench.spec.AcTable;
import dev.comseg.bench.spec.Span;
import dev.comseg.gates.ClockLimit;
import dev.comseg.netlist.Clocks;
import dev.comseg.netlist.Net;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The fastest clocks that a chip's datasheet allows, on any of its buses and at any supply.
 *
 * @param strobe holds for every clock but the oscillator
 */
public record FastestClocks(ClockLimit oscillator, ClockLimit strobe) {
  public static FastestClocks of(PlacedChip chip) {
    Setup setup = chip.setup();
    Plan plan = Plan.of(setup);
    Corners corners = plan.profile().corners(plan.spec());
    List<AcTable> tables = new ArrayList<>();
    for (Bus bus : plan.datasheet().buses()) {
      for (double vdd : corners.supplies()) {
        tables.add(plan.profile().limits(Plan.specOf(setup.withBus(bus).withVdd(vdd))));
      }
    }
    if (chip.isDriver()) {
      long high = least(tables, Span.EXTENSION_CLOCK_HIGH);
      long low = least(tables, Span.EXTENSION_CLOCK_LOW);
      ClockLimit both = new ClockLimit(high + low, Math.min(high, low));
      return new FastestClocks(both, both);
    }
    long outside = least(tables, Span.SHORTEST_OSC_PERIOD);
    return new FastestClocks(
        ClockLimit.square((double) Math.max(setup.fosc(), corners.oscillators().fastest()))
            .orFaster(new ClockLimit(outside, outside / 2)),
        new ClockLimit(
            least(tables, Span.WRITE_CYCLE, Span.READ_CYCLE, Span.CLOCK_CYCLE),
            least(tables, Span.WRITE_PULSE, Span.READ_PULSE, Span.CLOCK_HIGH, Span.CLOCK_LOW)));
  }

  ClockLimit of(Net clock) {
    return Clocks.runsFreely(clock) ? oscillator : strobe;
  }

  /** Returns a square wave that is at least as hard to meet as any of the clocks. */
  public double squareHertz() {
    return oscillator.orFaster(strobe).squareHertz();
  }

  /** With no such row in any table, there is no limit. */
  private static long least(List<AcTable> tables, Span... spans) {
    return tables.stream()
        .flatMapToLong(table -> Stream.of(spans).filter(table::has).mapToLong(table::time))
        .min()
        .orElse(Long.MAX_VALUE);
  }
}
