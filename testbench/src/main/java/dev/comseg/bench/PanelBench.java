package dev.comseg.bench;

import dev.comseg.bench.board.panel.BareGlass;
import dev.comseg.bench.out.picture.Png;
import dev.comseg.bench.out.trace.DesignTracer;
import dev.comseg.rtl.Design;
import dev.comseg.sim.Engine;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import dev.comseg.waves.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A panel with a controller of your own behind it. The design has an input {@code clk}, and outputs
 * {@code com} and {@code seg} with a bit for each row and each column of dots, counted from the top
 * left. A dot is lit while both of its bits are 1.
 *
 * <pre>{@code
 * PanelBench bench = PanelBench.of(scanner, 250_000, Panel.of("2x1"));
 * assertEquals("Hi", bench.screen().row(1));
 * }</pre>
 */
public final class PanelBench implements AutoCloseable {
  private final Simulation simulation;
  private final BareGlass glass;
  private final long clockPeriod;
  private final List<DesignTracer> tracers = new ArrayList<>();

  private PanelBench(Design controller, long hertz, Panel panel) {
    simulation = Simulation.of(controller, Engine.COMPILED, "clk");
    glass = new BareGlass(simulation, panel);
    simulation.oscillator().runAt(hertz);
    clockPeriod = Time.ms(1000) / hertz;
  }

  /**
   * Powers on a controller, with its clock running.
   *
   * @throws IllegalArgumentException if its ports do not fit the panel
   */
  public static PanelBench of(Design controller, long hertz, Panel panel) {
    return new PanelBench(controller, hertz, panel);
  }

  /** Lets picoseconds pass. */
  public PanelBench pass(long time) {
    simulation.runUntil(simulation.now() + time);
    return this;
  }

  /** Finds a signal of the controller, to read it or to drive an input. */
  public Probe probe(String path) {
    return simulation.probe(path);
  }

  /** Runs until a whole frame is scanned. If none comes, it returns what the pins then light. */
  public Screen screen() {
    glass.scanFreshFrame(clockPeriod);
    return glass.screen();
  }

  /** Scans a frame, as {@link #screen} does, and writes its picture. */
  public PanelBench png(Path file) {
    Screen screen = screen();
    OutputFile.write(file, out -> Png.write(screen, out));
    return this;
  }

  /**
   * Writes the controller's signals and the panel's rows of dots from now until {@link #close},
   * with a GTKWave view beside them.
   *
   * @param globs choose among the controller's signals; with none, all are written
   */
  public PanelBench trace(Path vcd, String... globs) {
    tracers.add(DesignTracer.of(simulation, glass, vcd, List.of(globs)));
    return this;
  }

  /** Finishes the waveform files. */
  @Override
  public void close() {
    tracers.forEach(DesignTracer::finish);
  }
}
