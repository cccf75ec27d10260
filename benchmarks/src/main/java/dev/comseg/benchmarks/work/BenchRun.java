package dev.comseg.benchmarks.work;

import dev.comseg.bench.drive.host.Host;
import dev.comseg.bench.out.trace.TraceRequest;
import dev.comseg.bench.out.trace.Tracer;
import dev.comseg.bench.run.Rig;
import dev.comseg.sim.Engine;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A workload as a user runs it: through the bus master, with the panel and every check attached.
 * But no cycle is skipped.
 */
public final class BenchRun implements Run {
  private final Workload workload;
  private final Rig rig;
  private final Host host;
  private final PinChecksum checksum;
  private @Nullable Tracer tracer;

  public BenchRun(Workload workload, Engine engine) {
    this.workload = workload;
    rig = new Rig(workload.setup().withEngine(engine).withEveryCycle());
    checksum = new PinChecksum(workload.setup(), rig.board().simulation());
    host = new Host(rig);
    workload.prepare(rig, host);
  }

  /** Writes the default signals, and those that the globs match, from now on. */
  public BenchRun tracing(Path vcd, String... globs) {
    tracer = new Tracer(rig, new TraceRequest(vcd, List.of(globs), 0, Long.MAX_VALUE));
    return this;
  }

  /** Lets the oscillator run, with the bus at rest. */
  public void scan(int cycles) {
    rig.board().timeline().pass(rig.board().oscillator().timeOf(cycles));
  }

  Rig rig() {
    return rig;
  }

  @Override
  public void round() {
    workload.round(rig, host);
  }

  @Override
  public long checksum() {
    return checksum.value();
  }

  @Override
  public void close() {
    if (tracer != null) {
      tracer.finish();
    }
  }
}
