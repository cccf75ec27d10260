package dev.comseg.bench;

import dev.comseg.bench.out.trace.DesignTracer;
import dev.comseg.sim.DelaySimulation;
import dev.comseg.sim.Simulation;
import java.nio.file.Path;
import java.util.List;

/**
 * A VCD of a design of your own, from now until {@link #close}, with a GTKWave view beside it. For
 * a display module, use {@link Bench#trace}.
 *
 * <pre>{@code
 * Waveforms waveforms = Waveforms.of(simulation, Path.of("out/counter.vcd"));
 * simulation.runUntil(Time.us(10));
 * waveforms.close();
 * }</pre>
 *
 * <p>Globs such as {@code "count"} or {@code "timer.*"} choose the signals, and their order in the
 * view. One that matches nothing throws {@link IllegalArgumentException}.
 */
public final class Waveforms implements AutoCloseable {
  private final DesignTracer tracer;

  private Waveforms(DesignTracer tracer) {
    this.tracer = tracer;
  }

  /** Starts to write the signals that the globs match; with no glob, all of them. */
  public static Waveforms of(Simulation simulation, Path vcd, String... globs) {
    return new Waveforms(DesignTracer.of(simulation, vcd, List.of(globs)));
  }

  /** Starts to write the signals and gates that the globs match; with no glob, the signals. */
  public static Waveforms of(DelaySimulation gates, Path vcd, String... globs) {
    return new Waveforms(DesignTracer.of(gates, vcd, List.of(globs)));
  }

  /** Finishes both files. The simulation may run on. */
  @Override
  public void close() {
    tracer.finish();
  }
}
