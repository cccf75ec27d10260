package dev.comseg.bench.out.hdl;

import dev.comseg.bench.out.report.Json;
import dev.comseg.gates.Census;
import dev.comseg.gates.GateTable;
import dev.comseg.netlist.Crossings;
import dev.comseg.netlist.Internals;
import dev.comseg.netlist.Netlist;
import dev.comseg.netlist.Synchroniser;
import dev.comseg.netlist.Synchronisers;
import dev.comseg.rtl.Design;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A design's clock crossings, each with the synchroniser that its structure shows. */
public final class CrossingReport {
  private final Netlist netlist;
  private final Map<Crossings.Crossing, Synchroniser> found;

  public CrossingReport(Design design) {
    netlist = Internals.netlistOf(design);
    found = Synchronisers.of(netlist);
  }

  public boolean isSafe() {
    return !found.containsValue(Synchroniser.BARE);
  }

  /** Returns the design's counts and paths, and after them the crossings. */
  public String text() {
    return GateTable.of(Census.of(netlist), found.keySet(), this::synchroniserOf)
        + (isSafe()
            ? "No crossing is bare.\n"
            : "The crossings marked BARE enter a free-running clock with no synchroniser.\n");
  }

  public void fields(Json json) {
    json.objects(
        "crossings",
        List.copyOf(found.keySet()),
        (of, crossing) ->
            of.text("signal", crossing.signal())
                .text("from_clock", crossing.fromClock())
                .text("to_clock", crossing.toClock())
                .text("reader", crossing.reader())
                .text("safeguard", Objects.requireNonNull(crossing.safeguard()))
                .text("synchroniser", synchroniserOf(crossing)));
  }

  private String synchroniserOf(Crossings.Crossing crossing) {
    return Objects.requireNonNull(found.get(crossing)).text();
  }
}
