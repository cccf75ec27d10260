package dev.comseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.CaptureReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures as they arrive, and what their wires are found to do. */
class WiringTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reset-init-hello | 16x2 | Hello LCD
          blink            | 16x2 | hello, world!
          power            | 16x2 | ''
          scroll           | 16x2 | d!
          customcharacter  | 16x2 | I ▒ Arduino! ▒
          font             | 16x2 |
          test_204         | 20x4 | 0123456789!'"$%&/()=
          """)
  void aRealCaptureNeedsNoMapWithItsChannelsRenamedAndShuffled(
      String name, String panel, String top) throws IOException {
    Capture capture = CaptureReader.open(Outside.shared("captures/hd44780-" + name + ".sr"));
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, capture.channels().size()).boxed().toList());
    Collections.shuffle(order, new Random(name.hashCode()));
    StringBuilder vcd = new StringBuilder("$timescale 1 ps $end\n");
    for (int i = 0; i < order.size(); i++) {
      vcd.append("$var wire 1 %c D%d $end\n".formatted('a' + i, i));
    }
    vcd.append("$enddefinitions $end\n");
    capture.play(
        order.stream().mapToInt(Integer::intValue).toArray(),
        (ps, high, unknown) -> {
          vcd.append('#').append(ps).append('\n');
          for (int i = 0; i < order.size(); i++) {
            vcd.append(high >> i & 1).append((char) ('a' + i)).append('\n');
          }
        });

    Run run = replay(Files.writeString(folder.resolve("probes.vcd"), vcd), "--panel", panel);

    for (String pin : List.of("RS", "E", "DB4", "DB5", "DB6", "DB7")) {
      int probe = Integer.parseInt(run.values("wiring." + pin).get(0).substring(1));
      assertThat(capture.channels().get(order.get(probe)).name())
          .isEqualToIgnoringCase(pin.replace("DB", "D"));
    }
    assertThat(top == null ? null : run.rows().get(0)).isEqualTo(top);
  }

  @Test
  void namesWinAndADisagreementIsAFinding() throws IOException {
    Path capture =
        new Recording().started().text("Valve is open").vcd(folder, "E RW RS D4 D5 D6 D7");

    Run run = replay(capture);

    assertThat(run.values("cause")).containsExactly("crossed-lines");
    assertThat(run.out()).contains("E and RS are likely crossed");
    assertThat(run.values("intended_screen.text").get(0)).startsWith("Valve is open");
  }

  @Test
  void theTerminalShowsTheWiringAndWhatIsIgnored() throws IOException {
    Path capture = new Recording().started().text("Hi").vcd(folder, "a COM1 b c d e2x f");

    assertThat(Run.of("replay", capture, "--chip", "hd44780").out())
        .contains("Wiring, inferred: RS=a,E=b,DB4=c,DB5=d,DB6=e2x,DB7=f", "\"COM1\", are ignored");
  }

  @ParameterizedTest
  @CsvSource({"hd44780, z, ''", "hd44780, x, unknown-level", "ws0010, z, unknown-level"})
  void aPullUpDecidesZButNotX(String chip, char level, String error) throws IOException {
    Path capture = new Recording().started().text("Hi").vcd(folder, Recording.NAMES);
    Files.writeString(capture, Files.readString(capture).replace("1a", level + "a"));

    Run run = Run.of("replay", capture, "--chip", chip, "--json");

    assertThat(run.rules("error").contains("unknown-level")).isEqualTo(!error.isEmpty());
    assertThat(run.rows().get(0).equals("Hi")).isEqualTo(error.isEmpty());
  }

  @Test
  void aLayoutThatIsGivenWinsAndMayBeTheFault() {
    Path vcd = folder.resolve("backpack.vcd");
    String layout = "RS=6,RW=5,E=4,DB4=0,DB5=1,DB6=2,DB7=3";
    Run.script(
        "chip hd44780; bus pcf8574; adapter-pins " + layout + "; init; text \"Pump ready\"",
        "--vcd",
        vcd);

    Run found = replay(vcd, "--bus", "pcf8574");
    Run common =
        replay(vcd, "--bus", "pcf8574", "--adapter-pins", "RS=0,RW=1,E=2,DB4=4,DB5=5,DB6=6,DB7=7");

    assertThat(found.rows()).containsExactly("Pump ready", "");
    assertThat(found.values("adapter_pins").get(0)).startsWith(layout);
    assertThat(common.values("cause")).containsExactly("crossed-lines");
  }

  @Test
  void aLayoutNeedsAnAdapter() {
    assertThat(
            Run.script("chip hd44780\nbus 6800-4\nadapter-pins RS=0,E=1,DB4=2,DB5=3,DB6=4,DB7=5")
                .refusal())
        .contains(":3:", "no adapter", "pcf8574, mcp23008 or 74hc595");
  }

  private static Run replay(Path capture, Object... options) {
    List<Object> arguments =
        new ArrayList<>(List.of("replay", capture, "--chip", "hd44780", "--json"));
    arguments.addAll(List.of(options));
    return Run.of(arguments.toArray());
  }
}
