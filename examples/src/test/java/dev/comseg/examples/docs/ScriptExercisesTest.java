package dev.comseg.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.TextInput;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptExercisesTest {
  @ParameterizedTest
  @ValueSource(strings = {"write", "frame", "character"})
  void anExerciseFailsUntilItsAnswerFillsTheGap(String name) {
    String exercise = script("exercises/" + name);
    String answer = script("answers/" + name);
    String[] aroundTheGap = exercise.split("# Your lines go here.", -1);

    assertThat(answer).startsWith(aroundTheGap[0]).endsWith(aroundTheGap[1]);
    assertThat(run(exercise).passed()).isFalse();
    assertThat(run(answer).passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"B5", "B7"})
  void noNeighbourOfTheRightFroftPasses(String instruction) {
    assertThat(run(script("answers/frame").replace("B6", instruction)).passed()).isFalse();
  }

  private static String script(String name) {
    return String.join("\n", Page.linesOf(Page.ROOT.resolve("examples/course/" + name + ".bench")));
  }

  private static Report run(String script) {
    Experiment experiment = Script.read(TextInput.of(script, "exercise")).with(new Settings());
    return experiment.run(experiment.setup(), List.of());
  }
}
