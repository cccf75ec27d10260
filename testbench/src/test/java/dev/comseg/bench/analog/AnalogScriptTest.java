package dev.comseg.bench.analog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.out.report.JsonReport;
import dev.comseg.bench.out.report.TextReport;
import dev.comseg.bench.run.Experiment;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Settings;
import dev.comseg.waves.io.TextInput;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnalogScriptTest {
  private static final String BODY = "wait 500ms\ncmd 38 0C 06 03 0C 00 21 00\ntext \"Hi\"\n";

  @Test
  void theHeaderLinePutsTheSupplyIntoBothReports() {
    Report report = run("chip rs0012\nanalog\nset vbref 1.5\n" + BODY);

    // 1.5 V x (510 + 100) / 100
    assertThat(TextReport.of(report))
        .containsPattern("Supply: V16 9\\.\\d\\d V from DC-DC1, start-up .*, ripple .*, load ");
    assertThat(JsonReport.of(report).replaceAll("\\s", ""))
        .contains("\"supply\":{\"pin\":\"V16\",\"source\":\"DC-DC1\",\"settled\":true,")
        .contains("\"target_v\":9.15,");
  }

  @Test
  void withoutItNeitherReportSpeaksOfASupply() {
    Report report = run("chip rs0012\n" + BODY);

    assertThat(TextReport.of(report) + JsonReport.of(report)).doesNotContainIgnoringCase("supply");
  }

  @Test
  void analogOffIsRefusedRatherThanTakenAsOn() {
    assertThatThrownBy(() -> run("chip rs0012\nanalog off\n" + BODY))
        .hasMessageContaining("analog takes no value");
  }

  @Test
  void aBoardThatIsNotAnalogRunsWithoutCommonsMath() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("commons-math3")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var run = loader.loadClass(getClass().getName()).getDeclaredMethod("run", String.class);
      run.setAccessible(true);

      assertThat(run.invoke(null, "chip rs0012\n" + BODY)).asString().contains("Hi");
      assertThatThrownBy(() -> run.invoke(null, "chip rs0012\nanalog\n" + BODY))
          .hasCauseInstanceOf(NoClassDefFoundError.class);
    }
  }

  private static Report run(String script) {
    TextInput input = TextInput.of(new ByteArrayInputStream(script.getBytes(UTF_8)), "test.bench");
    Experiment experiment = Script.read(input).with(new Settings());
    return experiment.run(experiment.setup(), List.of());
  }
}
