package dev.comseg.bench.out.hdl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.out.report.JsonReport;
import dev.comseg.bench.run.Experiment;
import dev.comseg.sim.Engine;
import dev.comseg.testing.Slow;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class EnginesTest {
  @TestFactory
  @Slow
  List<DynamicTest> theInterpreterAndTheGatesGiveTheSameReportOfEveryExample() throws IOException {
    return TwoAtATime.check(
        Scripts.examples(),
        Experiment::name,
        example ->
            assertThat(List.of(Engine.INTERPRETED, Engine.GATES))
                .as(example.name())
                .map(engine -> report(example, engine))
                .containsOnly(report(example, Engine.COMPILED)));
  }

  private static String report(Experiment example, Engine engine) {
    return JsonReport.of(
        example.run(example.setup().withEngine(engine), List.of(new IdleOscillator())));
  }
}
