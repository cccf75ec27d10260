package dev.comseg.bench.out.trace;

import dev.comseg.bench.run.Neighbour;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Subscription;
import dev.comseg.waves.write.VcdWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * The signals of a user's design in a board's waveforms. A clock or a free-running counter would
 * fill gigabytes, so one that no glob asks for is x after its first changes.
 */
final class NeighbourTraces {
  private static final int MOST_CHANGES_UNASKED = 50_000;

  private final Neighbour neighbour;
  private final VcdWriter vcd;
  private final BooleanSupplier stamp;
  private final Map<String, Trace> traces = new LinkedHashMap<>();

  private final class Trace implements Runnable {
    final Probe probe;
    final int id;
    final List<Subscription> subscription = new ArrayList<>();
    long changesLeft;

    Trace(String path, Probe probe, boolean asked) {
      this.probe = probe;
      id = vcd.wire(path, probe.width());
      changesLeft = asked || probe.width() > Long.SIZE ? Long.MAX_VALUE : MOST_CHANGES_UNASKED;
    }

    @Override
    public void run() {
      if (!stamp.getAsBoolean()) {
        subscription.forEach(Subscription::close);
      } else if (changesLeft-- <= 0) {
        vcd.change(id, 0, -1L >>> (Long.SIZE - probe.width()), 0);
        subscription.forEach(Subscription::close);
      } else if (probe.width() <= Long.SIZE) {
        vcd.change(id, probe.get());
      } else {
        vcd.change(id, probe.value());
      }
    }
  }

  /** Declares the signals. {@code stamp} moves the file to the present, or says that it is shut. */
  NeighbourTraces(Neighbour neighbour, List<String> globs, VcdWriter vcd, BooleanSupplier stamp) {
    this.neighbour = neighbour;
    this.vcd = vcd;
    this.stamp = stamp;
    neighbour
        .signals()
        .forEach(
            (path, probe) -> {
              boolean asked = Signals.anyMatches(globs, path);
              if (asked || neighbour.shown().contains(path)) {
                traces.put(path, new Trace(path, probe, asked));
              }
            });
  }

  void open() {
    traces.values().forEach(trace -> trace.subscription.add(neighbour.follow(trace.probe, trace)));
    traces.values().forEach(Trace::run);
  }

  Map<String, Integer> widths() {
    Map<String, Integer> widths = new LinkedHashMap<>();
    traces.forEach((path, trace) -> widths.put(path, trace.probe.width()));
    return widths;
  }
}
