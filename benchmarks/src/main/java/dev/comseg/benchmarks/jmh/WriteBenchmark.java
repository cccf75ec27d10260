package dev.comseg.benchmarks.jmh;

import dev.comseg.benchmarks.work.BenchRun;
import dev.comseg.benchmarks.work.EngineRun;
import dev.comseg.benchmarks.work.Run;
import dev.comseg.benchmarks.work.Workload;
import dev.comseg.sim.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time for a write, when there is one in every shortest bus cycle. */
@SuppressWarnings("NullAway.Init")
public class WriteBenchmark extends Defaults {
  @Param({"RS0012_WRITES", "WS0010_WRITES"})
  public Workload workload;

  /** Whether the bus master, the checks and the panel take part, or only the netlist. */
  @Param({"false", "true"})
  public boolean checked;

  private Run run;

  @Setup
  public void prepare() {
    run = checked ? new BenchRun(workload, Engine.COMPILED) : new EngineRun(workload);
  }

  @Benchmark
  @OperationsPerInvocation(Workload.WRITES_PER_ROUND)
  public void write() {
    run.round();
  }
}
