package dev.comseg.benchmarks.jmh;

import dev.comseg.benchmarks.work.BenchRun;
import dev.comseg.benchmarks.work.Workload;
import dev.comseg.sim.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time for an oscillator cycle of the RS0012's scan-out, on each engine. */
@SuppressWarnings("NullAway.Init")
public class EngineBenchmark extends Defaults {
  @Param public Engine engine;

  private BenchRun run;

  @Setup
  public void prepare() {
    run = new BenchRun(Workload.RS0012_TEXT, engine);
  }

  @Benchmark
  @OperationsPerInvocation(CYCLES)
  public void cycle() {
    run.scan(CYCLES);
  }
}
