package dev.comseg.gates;

import dev.comseg.netlist.Clocks;
import dev.comseg.netlist.Net;
import dev.comseg.netlist.Netlist;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Static timing of one clock: the longest ways from a flip-flop or memory that it writes to one
 * that it clocks. Paths from pins and from other clocks have no fixed time to meet, and are left
 * out.
 *
 * @param sameEdge the longest path that has a whole period; of depth 0 if there is none
 * @param otherEdge the longest that must arrive by the opposite edge; likewise
 */
public record ClockPaths(Net clock, DeepestPath sameEdge, DeepestPath otherEdge) {
  /** Returns each clock's paths. A depth here counts the flip-flop that starts the path as well. */
  public static List<ClockPaths> of(Netlist netlist) {
    Circuit circuit = Circuit.of(netlist);
    Map<Net, List<Bank>> clocks = new LinkedHashMap<>();
    for (Bank bank : circuit.banks()) {
      clocks
          .computeIfAbsent(Clocks.source(bank.clocking().clock()), key -> new ArrayList<>())
          .add(bank);
    }
    List<ClockPaths> all = new ArrayList<>();
    clocks.forEach(
        (clock, banks) -> {
          List<Bank> rising = onEdge(banks, true);
          List<Bank> falling = onEdge(banks, false);
          Arrivals afterRise = Arrivals.after(circuit, rising);
          Arrivals afterFall = Arrivals.after(circuit, falling);
          all.add(
              new ClockPaths(
                  clock,
                  afterRise.into(rising).orDeeper(afterFall.into(falling)),
                  afterRise.into(falling).orDeeper(afterFall.into(rising))));
        });
    return all;
  }

  /** Returns the shortest period, in delays, of a square wave that both paths meet. */
  public int shortestPeriod() {
    return Math.max(sameEdge.depth(), 2 * otherEdge.depth());
  }

  private static List<Bank> onEdge(List<Bank> banks, boolean rising) {
    return banks.stream().filter(bank -> Clocks.onRisingSource(bank.clocking()) == rising).toList();
  }
}
