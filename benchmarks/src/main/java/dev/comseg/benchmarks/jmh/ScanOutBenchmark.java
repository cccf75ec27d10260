package dev.comseg.benchmarks.jmh;

import dev.comseg.benchmarks.work.BenchRun;
import dev.comseg.benchmarks.work.Workload;
import dev.comseg.sim.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time for an oscillator cycle, with a full screen and the panel attached. */
@SuppressWarnings("NullAway.Init")
public class ScanOutBenchmark extends Defaults {
  @Param({
    "RS0012_TEXT",
    "RS0012_PUMP",
    "RS0012_GRAPHIC",
    "RS0012_CASCADE",
    "WS0010_TEXT",
    "WS0010_GRAPHIC",
    "WS0010_CASCADE",
    "RW1067_TEXT",
    "RW1067_CASCADE",
    "HD44780_TEXT"
  })
  public Workload workload;

  private BenchRun run;

  @Setup
  public void prepare() {
    run = new BenchRun(workload, Engine.COMPILED);
  }

  @Benchmark
  @OperationsPerInvocation(CYCLES)
  public void cycle() {
    run.scan(CYCLES);
  }
}
