package dev.comseg.examples.docs;

import static dev.comseg.examples.docs.Student.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exercises in which the student designs hardware. */
class DesignExercisesTest {
  private static final String COURSE = "examples/course/";

  private Student student;

  @BeforeEach
  void sitDown(@TempDir Path folder) throws IOException {
    Outside.needs("yosys");
    student = new Student(folder);
  }

  @AfterEach
  void leave() throws IOException {
    student.leave();
  }

  @ParameterizedTest
  @CsvSource({
    "Greeter.java, %s",
    "greeter.v, examples/course/exercises/Greeter.java %s",
    "Scan.java, %s"
  })
  void anExerciseFailsUntilItsAnswerFillsTheGap(String file, String arguments) throws IOException {
    String exercise = COURSE + "exercises/" + file;
    String answer = COURSE + "answers/" + file;

    assertThat(
            Files.readString(Page.ROOT.resolve(answer))
                .replaceFirst("(?s)(go here.\n).*\n( *// They end)", "$1$2"))
        .isEqualTo(Files.readString(Page.ROOT.resolve(exercise)));
    assertThat(student.type("! " + JAVA + arguments.formatted(exercise))).contains("FAILED");
    assertThat(student.type(JAVA + arguments.formatted(answer))).contains("PASSED");
  }
}
