package dev.comseg.benchmarks.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Severity;
import dev.comseg.sim.Engine;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkloadTest {
  @ParameterizedTest
  @EnumSource
  void lightsAFullScreenAndKeepsToTheDatasheet(Workload workload) {
    BenchRun run = new BenchRun(workload, Engine.COMPILED);
    run.round();

    assertThat(run.rig().scan().dots().get(3)).matches(".{0,9}#.*#.{0,9}");
    assertThat(run.rig().checks().findings())
        .extracting(Finding::severity)
        .doesNotContain(Severity.ERROR);
  }

  @ParameterizedTest
  @EnumSource
  void theRecordedStimulusMovesThePinsAsTheBenchDoes(Workload workload) {
    Run bench = new BenchRun(workload, Engine.COMPILED);
    Run engine = new EngineRun(workload);

    for (int round = 0; round < 3; round++) {
      long before = bench.checksum();
      bench.round();
      engine.round();
      assertThat(engine.checksum()).isEqualTo(bench.checksum()).isNotEqualTo(before);
    }
  }

  @ParameterizedTest
  @EnumSource(names = ".*_WRITES", mode = EnumSource.Mode.MATCH_NONE)
  void scanningAllocatesNothing(Workload workload) {
    assertThat(bytesAllocatedByARound(new BenchRun(workload, Engine.COMPILED))).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = ".*_WRITES", mode = EnumSource.Mode.MATCH_ALL)
  void theEngineAllocatesNothingForAWrite(Workload workload) {
    assertThat(bytesAllocatedByARound(new EngineRun(workload))).isZero();
  }

  /** Takes the least of a few rounds, since loading a class allocates too. */
  private static long bytesAllocatedByARound(Run run) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run.round();
      run.round(); // so that a whole frame is among them
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
