package dev.comseg.bench.out.hdl;

import dev.comseg.bench.out.hdl.Burst.Bit;
import dev.comseg.sim.DelaySimulation.Trace;
import dev.comseg.waves.write.GtkwView;
import java.nio.file.Path;
import java.util.List;

/**
 * A GTKWave view of one burst. Gates stand in the order in which they move, so that a ripple is a
 * staircase.
 */
final class BurstView {
  /** Of each kind, so that all three fit a screen. */
  private static final int MOST_ROWS = 14;

  private BurstView() {}

  static GtkwView of(Path vcd, Burst burst, long delay) {
    GtkwView view = new GtkwView(vcd);
    List<Bit> gates = burst.bits().stream().filter(bit -> bit.trace().isGate()).toList();
    List<Bit> named = burst.bits().stream().filter(bit -> !bit.trace().isGate()).toList();
    group(view, "Signals", named);
    group(view, "Gates that change once", gates.stream().filter(g -> !burst.glitches(g)).toList());
    group(view, "Gates that glitch", gates.stream().filter(burst::glitches).toList());
    long margin = Math.max(2 * delay, burst.length() / 8);
    return view.marker(burst.start(), "edge")
        .marker(burst.end(), "settled")
        .window(burst.start() - margin, burst.end() + margin);
  }

  private static void group(GtkwView view, String title, List<Bit> bits) {
    List<Trace> traces = bits.stream().map(Bit::trace).distinct().toList();
    int rows = Math.min(traces.size(), MOST_ROWS);
    if (rows > 0) {
      view.heading(title + (rows < traces.size() ? ": " + rows + " of " + traces.size() : ""));
    }
    // An even sample that keeps the first and the last.
    for (int row = 0; row < rows; row++) {
      Trace trace = traces.get(row * (traces.size() - 1) / Math.max(1, rows - 1));
      view.signal(trace.path(), trace.width());
    }
  }
}
