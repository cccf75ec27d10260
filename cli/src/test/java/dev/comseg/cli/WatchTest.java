package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.TextInput;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchTest {
  private static final String SCRIPT =
      """
      chip rw1067
      init
      text "One"
      wait 100ms
      text " two"
      wait 100ms
      """;

  @Test
  void eachChangeIsDrawnOnceAndNoSoonerThanItHappens() {
    long began = System.nanoTime();

    Run run = Run.script(SCRIPT, "--watch");

    assertThat(Duration.ofNanos(System.nanoTime() - began)).isGreaterThan(Duration.ofMillis(200));
    assertThat(run.err().lines().filter(line -> line.startsWith("row 1  \"One")))
        .containsExactly("row 1  \"One             \"", "row 1  \"One two         \"");
    assertThat(run.out()).isEqualTo(Run.script(SCRIPT).out());
  }

  @Test
  void onATerminalEachPictureErasesTheOneBefore() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();

    Script.read(TextInput.of(SCRIPT, "script"))
        .with(new Settings())
        .record(List.of(new Watch(new StandardStream(text), /* inPlace= */ true)));

    String[] pictures = text.toString(UTF_8).split("(?<=\033\\[J)", 0);
    assertThat(pictures)
        .hasSizeGreaterThan(2)
        .allSatisfy(
            picture ->
                assertThat(picture).endsWith("[" + (picture.lines().count() - 1) + "F\033[J"));
  }
}
