package dev.comseg.bench.out.trace;

import static dev.comseg.waves.io.BadInputException.quote;

import dev.comseg.bench.board.Subscriptions;
import dev.comseg.bench.board.panel.BareGlass;
import dev.comseg.sim.DelaySimulation;
import dev.comseg.sim.DelaySimulation.Trace;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.waves.write.GtkwView;
import dev.comseg.waves.write.VcdWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Streams any simulation into a VCD. Unlike {@link Tracer}, it knows nothing of a board. */
public final class DesignTracer {
  private final TraceRequest request;
  private final LongSupplier now;
  private final VcdWriter vcd;
  private final Map<Trace, Integer> ids = new LinkedHashMap<>();
  private final Subscriptions subscriptions = new Subscriptions();
  private boolean finished;

  private DesignTracer(List<Trace> chosen, LongSupplier now, Path file, List<String> globs) {
    this.now = now;
    request = new TraceRequest(file, globs, now.getAsLong(), Long.MAX_VALUE);
    vcd = VcdWriter.create(file, "");
    chosen.forEach(trace -> ids.put(trace, vcd.wire(trace.path(), trace.width())));
  }

  public static DesignTracer of(Simulation simulation, Path file, List<String> globs) {
    return of(simulation, file, globs, List.of());
  }

  /** Adds each row of dots of a panel's last whole frame, with the leftmost dot in bit 0. */
  public static DesignTracer of(
      Simulation simulation, BareGlass glass, Path file, List<String> globs) {
    List<Trace> rows =
        IntStream.range(0, glass.height())
            .mapToObj(y -> new Trace("panel.row_" + y, glass.width(), /* isGate= */ false))
            .toList();
    DesignTracer tracer = of(simulation, file, globs, rows);
    Runnable writer =
        () -> {
          List<String> dots = glass.screen().dots();
          for (int y = 0; y < rows.size(); y++) {
            String bits = new StringBuilder(dots.get(y)).reverse().toString();
            tracer.write(rows.get(y), new BigInteger(bits.replace('#', '1').replace('.', '0'), 2));
          }
        };
    glass.onFrame(writer);
    writer.run();
    return tracer;
  }

  private static DesignTracer of(
      Simulation simulation, Path file, List<String> globs, List<Trace> more) {
    List<Trace> all =
        simulation.probes().stream()
            .map(probe -> new Trace(probe.path(), probe.width(), /* isGate= */ false))
            .toList();
    List<Trace> chosen = choose(all, globs); // before an older file is replaced
    DesignTracer tracer =
        new DesignTracer(
            Stream.concat(chosen.stream(), more.stream()).toList(), simulation::now, file, globs);
    try {
      for (Trace trace : chosen) {
        Probe probe = simulation.probe(trace.path());
        tracer.subscriptions.add(probe.subscribe(() -> tracer.write(trace, probe.value())));
      }
    } catch (IllegalStateException refused) {
      tracer.finish();
      throw refused;
    }
    // Read only now: the engine is compiled again whenever a read follows a new listener.
    for (Trace trace : chosen) {
      tracer.write(trace, simulation.probe(trace.path()).value());
    }
    return tracer;
  }

  public static DesignTracer of(DelaySimulation gates, Path file, List<String> globs) {
    DesignTracer tracer = new DesignTracer(choose(gates.traces(), globs), gates::now, file, globs);
    tracer.subscriptions.add(gates.subscribe((time, trace, value) -> tracer.write(trace, value)));
    return tracer;
  }

  /** Ends the waveforms at the present time, and writes the view. */
  public void finish() {
    if (finished) {
      return;
    }
    finished = true;
    subscriptions.close();
    vcd.at(now.getAsLong());
    vcd.close();
    if (request.hasView()) {
      GtkwView view = new GtkwView(request.vcd());
      ids.keySet().stream()
          .limit(View.MOST_SIGNALS)
          .forEach(trace -> view.signal(trace.path(), trace.width()));
      view.window(request.from(), now.getAsLong()).write(request.view());
    }
  }

  private void write(Trace trace, BigInteger value) {
    Integer id = ids.get(trace);
    if (id != null) {
      vcd.at(now.getAsLong());
      vcd.change(id, value);
    }
  }

  private static List<Trace> choose(List<Trace> all, List<String> globs) {
    return globs.isEmpty()
        ? all.stream().filter(trace -> !trace.isGate()).toList()
        : globs.stream().flatMap(glob -> matching(all, glob).stream()).distinct().toList();
  }

  private static List<Trace> matching(List<Trace> all, String glob) {
    List<Trace> found =
        all.stream()
            .filter(
                trace -> Signals.anyMatches(List.of(glob), trace.path().toLowerCase(Locale.ROOT)))
            .toList();
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "no signal matches " + quote(glob) + "; give no glob to see them all");
    }
    return found;
  }
}
