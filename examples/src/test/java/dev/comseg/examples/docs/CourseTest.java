package dev.comseg.examples.docs;

import static dev.comseg.examples.docs.Student.JAVA;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.examples.course.Cascade;
import dev.comseg.examples.docs.Page.Block;
import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes the course. The exercises that are scripts are in {@link ScriptExercisesTest}. */
class CourseTest {
  private Student student;

  @BeforeEach
  void sitDown(@TempDir Path folder) throws IOException {
    student = new Student(folder);
  }

  @AfterEach
  void leave() throws IOException {
    student.leave();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1-counter",
        "2-bus-write",
        "3-frame-rate",
        "4-character",
        "5-cascade",
        "6-gates",
        "7-driver",
        "8-scan"
      })
  void aLessonsCommandsPrintWhatItShows(String name) {
    if (name.equals("7-driver")) {
      Outside.needs("yosys");
    }
    Page lesson = lesson(name);
    int exercise = Page.linesOf(lesson.file()).indexOf("## Exercise");
    List<Block> example = lesson.blocks().stream().filter(b -> b.line() < exercise).toList();

    assertThat(example).extracting(Block::language).containsSubsequence("sh", "text");
    student.follow(example);
  }

  @Test
  void theAnswerToLesson1CountsInFives() throws IOException {
    Page lesson = lesson("1-counter");
    copyAndAnswer(lesson, "out/Counter.java");

    List<String[]> rows =
        student
            .type(JAVA + "out/Counter.java")
            .lines()
            .filter(line -> line.matches("[ \\d]+"))
            .map(line -> line.strip().split(" +", -1))
            .toList();

    String counts = rows.stream().map(row -> row[2]).collect(joining(" "));
    assertThat(counts).isEqualTo("1 2 3 3 3 4 0 1 2 3 4 0");
    assertThat(lesson.text()).contains(counts);
    assertThat(rows)
        .filteredOn(row -> row[4].equals("1"))
        .map(row -> row[0])
        .containsExactly("6", "11");
  }

  @ParameterizedTest
  @CsvSource({"d, ..... ..... .....", "sync, ##### ..... .....", "disp, ##### ##### ....."})
  void eachCutOfLesson5StopsTheDotsAtAnotherStage(String wire, String slave) {
    String output = student.type(JAVA + Cascade.class.getName() + " " + wire);

    assertThat(output).endsWith("#...# #...# #...#   " + slave + "\n").doesNotContain(" T");
    assertThat(lesson("5-cascade").text()).contains("| `" + wire + "` | `" + slave + "` |");
  }

  @Test
  void theCounterOfLesson6NeedsOneDelayMoreThanItsDepth() throws IOException {
    Page lesson = lesson("6-gates");
    String right =
        IntStream.rangeClosed(1, 16).mapToObj(n -> " " + n % 16).collect(joining("", "count:", ""));
    // From 3 to 4, bit 2 rises while its carry is still the old 1, so bit 3 flips too: 5 + 8.
    String wrong = "count: 1 2 3 4 13";

    copyAndAnswer(lesson, "out/Ripple.java");
    assertThat(student.type(JAVA + "out/Ripple.java")).contains(right);
    student.edit("out/Ripple.java", "Time.ns(4)", "Time.ns(3)");
    assertThat(student.type(JAVA + "out/Ripple.java")).contains(wrong);
    assertThat(lesson.text()).contains(right, wrong);
  }

  @Test
  void theSequencerOfTheReferencePlaysItsFourStepsRoundAndRound() {
    Page reference = Page.read(Page.ROOT.resolve("docs/hardware-api.md"));

    // Seven clocks, of which the synchroniser takes two.
    assertThat(student.type(linesOf(reference, "sh").get(0))).endsWith("\n1\n2\n4\n8\n1\n");
  }

  private void copyAndAnswer(Page lesson, String copy) throws IOException {
    linesOf(lesson, "sh").stream()
        .filter(line -> line.endsWith("> " + copy))
        .forEach(student::type);
    List<String> diff = linesOf(lesson, "diff");
    student.edit(copy, side(diff, "-"), side(diff, "+"));
  }

  private static String side(List<String> diff, String sign) {
    return diff.stream()
        .filter(line -> line.startsWith(sign))
        .map(line -> line.substring(1))
        .collect(joining("\n"));
  }

  private static List<String> linesOf(Page page, String language) {
    return page.blocks().stream()
        .filter(block -> block.language().equals(language))
        .flatMap(block -> block.lines().stream())
        .toList();
  }

  private static Page lesson(String name) {
    return Page.read(Page.ROOT.resolve("docs/course/" + name + ".md"));
  }
}
