package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        Recording.NAMES,
        "rs R/W en db4 DB5 Db6 dB7",
        "LCD_RS LCD_RW LCD_E LCD_D4 LCD_D5 LCD_D6 LCD_D7"
      })
  void theBusFollowsFromTheUsualNames(String names) throws IOException {
    Run run = replay(new Recording().started().text("Hi").vcd(folder, names));

    assertThat(run.values("bus")).containsExactly("6800-4");
    assertThat(run.rows()).containsExactly("Hi", "");
    assertThat(run.status()).isZero();
  }

  @Test
  void aMapTakesNamesAndNumbers() throws IOException {
    Path capture = new Recording().started().text("Hi").vcd(folder, "D0 D1 D2 D3 D4 D5 D6");

    assertThat(replay(capture, "--map", "rs=d0,E=2,DB4=D3,DB5=D4,DB6=D5,D7=D6").rows())
        .containsExactly("Hi", "");
    assertThat(replay(capture, "--map", "E=D9").refusal()).contains("no channel \"D9\"");
    assertThat(replay(capture, "--map", "E=D0,RS=D0").refusal()).contains("two pins");
  }

  @Test
  void twoChannelsThatCouldBeOnePinAreNotGuessedAt() throws IOException {
    Path capture = new Recording().text("x").vcd(folder, "RS EN E D4 D5 D6 D7");

    assertThat(replay(capture).refusal()).contains("\"EN\" and \"E\"", "--map E=");
  }

  @Test
  void inspectShowsThePinsAndTheLength() throws IOException {
    Run run =
        Run.of(
            "inspect", new Recording().nibble(0, 2).vcd(folder, "rs x en d4 d5 d6 d7"), "--json");

    assertThat(run.values("channels.pin"))
        .containsExactly("RS", "", "E", "DB4", "DB5", "DB6", "DB7");
    assertThat(run.number("length_ns")).isEqualTo(3_000);
  }

  @Test
  void beforeSuppliesTheInitialisationThatACaptureMissed() throws IOException {
    Path capture = new Recording().text("late").vcd(folder, Recording.NAMES);
    Path before = Files.writeString(folder.resolve("init.bench"), "init\ntext \"Too \"");

    assertThat(replay(capture).out()).contains("give that with --before");
    Run run = replay(capture, "--before", before);
    assertThat(run.rows()).containsExactly("Too late", "");
    assertThat(run.values("findings.rule")).isEmpty();
  }

  @Test
  void patienceChangesTheScreenButNotTheFindingOrItsTime() throws IOException {
    Path capture =
        new Recording()
            .started()
            .command(0x01)
            .text("ab")
            .pause(7_000_000)
            .text("c")
            .vcd(folder, Recording.NAMES);

    Run strict = replay(capture);
    Run patient = replay(capture, "--patient");

    assertThat(List.of(strict.rows().get(0), patient.rows().get(0))).containsExactly("c", "abc");
    assertThat(patient.values("findings.count")).containsExactly("2");
    assertThat(patient.values("findings.first_ns")).isEqualTo(strict.values("findings.first_ns"));
  }

  @Test
  void firmwareThatSawItsFasterChipReadyIsNotBlamed() throws IOException {
    Recording recording =
        new Recording()
            .started()
            .command(0x01)
            .status(0x80)
            .pause(1_000_000)
            .status(0x00)
            .text("ok");

    Run run = replay(recording.vcd(folder, Recording.NAMES));

    assertThat(run.rows()).containsExactly("ok", "");
    assertThat(run.rules("note")).containsExactly("read-mismatch");
    assertThat(run.status()).isZero();
  }

  @Test
  void aRecordedReadThatTheModelAnswersOtherwiseIsAWarning() throws IOException {
    Recording recording = new Recording().started().text("AB").command(0x80).read('A').read('X');

    Run run = replay(recording.vcd(folder, Recording.NAMES));

    assertThat(run.values("reads")).containsExactly("65", "66");
    assertThat(run.rules("warning")).containsExactly("read-mismatch");
    assertThat(run.values("findings.count")).containsExactly("1");
  }

  @Test
  void aLineThatChangesWithTheLatchingEdgeCountsWithItsLevelBefore() throws IOException {
    Path before = Files.writeString(folder.resolve("init.bench"), "init");
    Path capture =
        Files.writeString(
            folder.resolve("edge.vcd"),
            """
            $timescale 1 us $end
            $var wire 1 r RS $end $var wire 1 e E $end $var wire 8 d DB [7:0] $end
            $enddefinitions $end
            #0 1r 0e b01000001 d
            #1 1e
            #2 0r b00000001 d 0e
            """);

    assertThat(replay(capture, "--before", before).rows()).containsExactly("A", "");
  }

  @Test
  void twoStrobesChooseBetweenTwoControllers() throws IOException {
    Path before = Files.writeString(folder.resolve("init.bench"), "init");
    Path capture =
        Files.writeString(
            folder.resolve("two.csv"),
            """
            Time [s],RS,E1,E2,D7,D6,D5,D4
            0,1,0,0,0,1,0,0
            0.001,1,0,1,0,1,0,0
            0.002,1,0,0,0,1,0,0
            0.003,1,0,1,0,0,1,0
            0.004,1,0,0,0,0,1,0
            """);

    Run run =
        Run.of(
            "replay", capture, "--chip", "rw1067", "--panel", "40x4", "--before", before, "--json");

    assertThat(run.rows().get(0)).isEqualTo(" ".repeat(20) + "B");
  }

  @Test
  void aBackpackIsFoundAtItsAddressAndAnotherAddressIsPointedOut() throws IOException {
    Path vcd = folder.resolve("i2c.vcd");
    Run.script("chip ws0010; bus pcf8574; i2c-address 3F; init; text \"Hi\"", "--vcd", vcd);
    Files.writeString(
        vcd,
        Files.readString(vcd)
            .replace("comseg chip", "other")
            .replaceAll(" (e|csb) \\$end", " no_$1 \\$end"));

    Run found = replay(vcd);

    assertThat(found.values("bus")).containsExactly("pcf8574");
    assertThat(found.rows()).containsExactly("Hi", "");
    assertThat(replay(vcd, "--i2c-address", "27").rules("warning")).contains("no-transfers");
  }

  @Test
  @Timeout(20)
  void aCaptureThatIsTooLongIsRefusedWithoutRunningThere() throws IOException {
    Path capture =
        new Recording().pause(20_000_000_000_000L).text("x").vcd(folder, Recording.NAMES);

    assertThat(replay(capture).refusal()).contains("capture.vcd", "10000 s");
  }

  @Test
  void aCaptureNeedsItsChipNamed() throws IOException {
    assertThat(Run.of("replay", new Recording().vcd(folder, Recording.NAMES)).refusal())
        .contains("--chip");
  }

  private static Run replay(Path capture, Object... options) {
    List<Object> arguments =
        new ArrayList<>(List.of("replay", capture, "--chip", "ws0010", "--json"));
    arguments.addAll(List.of(options));
    return Run.of(arguments.toArray());
  }
}
