package dev.comseg.benchmarks.jmh;

import dev.comseg.benchmarks.work.BenchRun;
import dev.comseg.benchmarks.work.Workload;
import dev.comseg.sim.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The time for an oscillator cycle of the RS0012's scan-out, while a VCD is written. */
@SuppressWarnings("NullAway.Init")
public class TraceBenchmark extends Defaults {
  /** SEG is among the default signals, so the first adds none to them. */
  @Param({"seg", "*"})
  public String glob;

  private Path folder;
  private BenchRun run;

  @Setup(Level.Iteration)
  public void prepare() throws IOException {
    folder = Files.createTempDirectory("comseg-trace");
    run = new BenchRun(Workload.RS0012_TEXT, Engine.COMPILED);
    run.tracing(folder.resolve("run.vcd"), glob);
  }

  @TearDown(Level.Iteration)
  public void discard() throws IOException {
    run.close();
    Files.delete(folder.resolve("run.vcd"));
    Files.delete(folder.resolve("run.gtkw"));
    Files.delete(folder);
  }

  @Benchmark
  @OperationsPerInvocation(CYCLES)
  public void cycle() {
    run.scan(CYCLES);
  }
}
