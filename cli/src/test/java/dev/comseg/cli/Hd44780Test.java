package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The common LCD, as its owner meets it. */
class Hd44780Test {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          captures/hd44780-reset-init-hello.sr      | 16x2 | Hello LCD
          captures/hd44780-blink.sr                 | 16x2 | hello, world!
          captures/hd44780-power.sr                 | 16x2 | ''
          captures/hd44780-scroll.sr                | 16x2 | d!
          captures/hd44780-customcharacter.sr       | 16x2 | I ▒ Arduino! ▒
          captures/hd44780-font.sr                  | 16x2 | pqθ∞ΩüΣπ▒y千万円÷ █
          captures/hd44780-test_204.sr              | 20x4 | 0123456789!'"$%&/()=~abcdefghijklmnopqrst~uvwxyzABCDEFGHIJKLMN~OPQRSTUVWXYZ,;.:-_+*
          traces/liquidcrystal-4bit-cold.vcd        | 16x2 | Amber kettle 41~Slow river north
          traces/liquidcrystal-8bit-cold.vcd        | 16x2 | Copper gate 208~Eight wide lanes
          traces/liquidcrystal-4bit-warm-nibble.vcd | 16x2 | Restarted midway~Cedar tunnel 9
          traces/liquidcrystal-4bit-scroll.vcd      | 16x2 | leaves pier four~s at the green k
          traces/liquidcrystal-i2c-pcf8574.vcd      | 16x2 | Pebble beach 88~Tide is turning
          traces/hd44780-pinio-4bit-tuned.vcd       | 16x2 | Walnut drawer 8~Spare keys here
          """)
  void healthyTrafficGivesItsScreenAndNoError(String file, String panel, String rows) {
    Run run = Run.of("replay", Outside.shared(file), "--chip=hd44780", "--panel", panel, "--json");

    assertThat(run.rows()).startsWith(rows.split("~"));
    assertThat(run.rules("error")).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void aSweepOfAllChipsSaysWhyLcdCodeFailsOnAnOled() {
    Run run =
        sweep("wait 500ms; pace 2ms; cmd 38 0C 06 01; text \"Hello\"", "--chip=all", "--json");

    assertThat(run.values("chips.chip"))
        .containsExactly("rs0012", "ws0010", "rw1067", "hd44780", "st7066u");
    assertThat(run.values("chips.works")).containsExactly("false", "false", "true", "true", "true");
    assertThat(run.values("chips.first_error.rule").get(1)).isEqualTo("write-while-busy");
    assertThat(run.status()).isOne();
  }

  @Test
  void aChipThatLacksTheBusIsNotRunAndOptionsOfOtherChipsAreIgnored() {
    Run run =
        sweep("chip rs0012; fosc 1.2MHz; bus spi; init; text \"Hi\"", "--chip=all", "--rom=a02");

    assertThat(run.out())
        .containsPattern("ws0010 +works +\"Hi ")
        .containsPattern("hd44780 +not run")
        .contains("the HD44780 has no spi bus");
    assertThat(run.status()).isZero();
    assertThat(sweep("init", "--chip=all", "--rom=a01").refusal()).contains("a00, a02");
  }

  @Test
  void aSweepCoversBothSuppliesAndTheOscillatorsRange() {
    Run run = sweep("init; pace 45us; text \"Hi\"", "--chip=hd44780", "--json");

    assertThat(run.values("corners.fosc_hz")).containsOnly("190000", "270000", "350000");
    assertThat(run.values("corners.works"))
        .containsExactly("false", "true", "true", "false", "true", "true");
  }

  @Test
  void ourWaveformsRememberThePanelAndTheRom(@TempDir Path folder) {
    Path vcd = folder.resolve("lcd.vcd");
    String script = "chip hd44780; panel 16x1-split; rom a02; init; cmd C0; text \"ЖЮ\"";
    Run.script(script, "--vcd", vcd);

    assertThat(Run.of("replay", vcd, "--json").rows()).containsExactly("        ЖЮ");
  }

  @Test
  void aPatientReplayLetsSitronixsStartUpLoseItsNibble(@TempDir Path folder) {
    Path vcd = folder.resolve("sitronix.vcd");
    Run.script(
        "chip st7066u; bus 6800-4; wait 40ms; nibble 3; cmd 28 28 0C; text \"Hi\"", "--vcd", vcd);

    Run run = Run.of("replay", vcd, "--patient", "--json");

    assertThat(run.rows()).containsExactly("Hi", "");
    assertThat(run.values("findings.rule")).isEmpty();
    assertThat(run.values("slowest_screen.text")).isEmpty();
  }

  @Test
  void aMissingOrUnknownChipIsMetWithTheCommonOne() {
    for (Run run : List.of(Run.script("init"), Run.script("init", "--chip=lcd1602"))) {
      assertThat(run.refusal()).contains("Arduino LCD", "hd44780");
    }
  }

  private static Run sweep(String script, String... options) {
    String command = "sweep - " + String.join(" ", options);
    return Run.withInput(script.getBytes(UTF_8), (Object[]) command.split(" "));
  }
}
