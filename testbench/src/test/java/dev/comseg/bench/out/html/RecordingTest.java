package dev.comseg.bench.out.html;

import static dev.comseg.bench.out.picture.Scripts.WS0010;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Time;
import dev.comseg.bench.out.html.FindingCards.Measurement;
import dev.comseg.bench.out.html.Recording.Run;
import dev.comseg.bench.out.picture.Scripts;
import dev.comseg.bench.out.report.JsonReport;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
  @Test
  void theFilmedShiftRegisterIsWhatAListenerSeesOnEveryChange() {
    Map<Long, BigInteger> heard = new TreeMap<>();
    Run run =
        record(
            WS0010 + "text \"Hello\"\n",
            rig -> {
              var probe = rig.board().simulation().probe("master.segments.shift_register");
              probe.onChange(() -> heard.put(rig.board().timeline().now(), probe.value()));
            });

    NavigableMap<Long, String> filmed = changes(run.scan(), "shift_register");
    assertThat(heard).hasSizeGreaterThan(500);
    heard.forEach(
        (time, value) -> assertThat(new BigInteger(filmed.get(time), 16)).isEqualTo(value));
  }

  @Test
  void recordingDoesNotChangeTheRun() {
    String script = WS0010 + "pace 2us\ncmd 01\ntext \"Hello\"\nstatus\nwait 30ms\n";
    Report plain = Scripts.record("run", script, new Recorder() {});

    assertThat(JsonReport.of(Scripts.record("run", script, onStart(Recording::new))))
        .isEqualTo(JsonReport.of(plain));
  }

  @ParameterizedTest
  @ValueSource(strings = {"6800-8", "6800-4", "8080-8", "spi", "i2c"})
  void everyMeasurementRunsFromOneEdgeOfTheBusToAnother(String bus) {
    Run run =
        record("chip rs0012\nbus " + bus + "\nwait 500ms\ncmd 06 0C\ndata 41\ncmd 80\n", rig -> {});
    List<Long> edges = new ArrayList<>();
    run.bus().forEach(track -> edges.addAll(changes(run.bus(), track.name()).keySet()));

    assertThat(run.margins()).hasSizeGreaterThan(4);
    assertThat(run.margins())
        .allSatisfy(
            margin -> assertThat(edges).as("%s", margin).contains(margin.from(), margin.to()));
  }

  @Test
  void aSetupTimeEndsWhereTheStrobeBegins() {
    Run run = record(WS0010 + "timing address-setup 5ns\ndata 41\n", rig -> {});
    Measurement worst = run.findings().get(0).worst();

    assertThat(worst.to() - worst.from()).isEqualTo(Time.ns(5));
    assertThat(changes(run.bus(), "rs")).containsEntry(worst.from(), "1");
    assertThat(changes(run.bus(), "e")).containsEntry(worst.to(), "1");
  }

  @Test
  void aBusyRunIsCutDownButKeepsTheCycleOfALateFinding() {
    String traffic = "repeat 25000 {\ndata 41 5A\n}\n";
    String fault = "timing pulse-width 100ns\ndata 21\ntiming pulse-width 300ns\n";
    Run run = record(WS0010 + traffic + fault + traffic, rig -> {});
    Measurement worst = run.findings().get(0).worst();

    assertThat(run.transfers()).hasSizeLessThan(23_000).anyMatch(row -> row.hex().equals("21"));
    assertThat(changes(run.bus(), "e"))
        .hasSizeLessThan(111_000)
        .containsEntry(worst.from(), "1")
        .containsEntry(worst.from() + Time.ns(100), "0")
        .containsValue(Track.LEFT_OUT);
    assertThat(run.omissions())
        .anyMatch(text -> text.contains("changes of the bus are left out"))
        .anyMatch(text -> text.contains("transfer list are left out"));
  }

  @Test
  void aLongRunKeepsEveryPictureButOnlySomeOfTheScan() {
    Run run = record(WS0010 + "cmd 0F\ntext \"Blinking\"\ncmd 80\nwait 200s\n", rig -> {});

    assertThat(run.panel().pictures()).hasSizeBetween(486, 492); // 200 s / 409.6 ms = 488
    assertThat(run.scan().stream().mapToInt(track -> track.values().size()).sum())
        .isLessThan(700_000);
    assertThat(changes(run.scan(), "shift_register").lastKey()).isGreaterThan(Time.seconds(120));
    assertThat(run.omissions())
        .anyMatch(text -> text.contains("only a few frames are filmed"))
        .anyMatch(text -> text.contains("COM and SEG are kept only"));
  }

  @Test
  void equalStatusReadsShareARow() {
    Run run = record(WS0010 + "repeat 500 {\nstatus\n}\n", rig -> {});

    assertThat(run.transfers())
        .hasSize(6)
        .last()
        .extracting("meaning")
        .isEqualTo("BF=0 AC=00, 500 times");
  }

  private static Run record(String script, Consumer<Rig> also) {
    List<Recording> started = new ArrayList<>();
    Report report =
        Scripts.record(
            "run", script, onStart(also.andThen(rig -> started.add(new Recording(rig)))));
    return started.get(0).end(report);
  }

  private static Recorder onStart(Consumer<Rig> action) {
    return new Recorder() {
      @Override
      public void start(Rig rig) {
        action.accept(rig);
      }
    };
  }

  private static NavigableMap<Long, String> changes(List<Track> tracks, String name) {
    Track track =
        tracks.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    NavigableMap<Long, String> changes = new TreeMap<>();
    long time = 0;
    for (int i = 0; i < track.values().size(); i++) {
      time += track.delays().get(i);
      changes.put(time, track.values().get(i));
    }
    return changes;
  }
}
