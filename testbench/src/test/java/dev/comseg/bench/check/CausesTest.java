package dev.comseg.bench.check;

import static dev.comseg.bench.Rule.DISPLAY_OFF;
import static dev.comseg.bench.Rule.RAM_ACCESS_SPEED;
import static dev.comseg.bench.Rule.TEXT_ENCODING;
import static dev.comseg.bench.Rule.TEXT_IN_CGRAM;
import static dev.comseg.bench.Rule.TEXT_OFF_SCREEN;
import static dev.comseg.bench.Rule.UNSPECIFIED_BEHAVIOUR;
import static dev.comseg.bench.Rule.WRITE_WHILE_BUSY;
import static dev.comseg.bench.Rule.WRONG_MODE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Finding;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.drive.script.Script;
import dev.comseg.bench.run.Settings;
import dev.comseg.bench.text.Units;
import dev.comseg.waves.io.TextInput;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Faults of addressing, mode and encoding are named first, and what only looks like them is not.
 */
class CausesTest {
  private static final String HEART = "cmd 40; data 00 0A 1F 1F 0E 04 00 00;";

  @ParameterizedTest
  @EnumSource(Chip.class)
  void textDoesNotWrap(Chip chip) {
    Finding cause = cause(chip, "init; text \"Seventeen letters and more\"", TEXT_OFF_SCREEN);

    assertThat(cause.message()).contains("\"s and more\"", "address 10");
    assertThat(cause.cure()).contains("row 2", "sending C0");
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void textThatWasClearedAgainWasStillNeverShown(Chip chip) {
    cause(chip, "init; repeat 3 { cmd 9A; text \"Lost\"; cmd 01 02 }", TEXT_OFF_SCREEN);
  }

  @Test
  void theRowsOfAnotherPanelAreRecognised() {
    String rows = "init; cmd 94; text \"The third of four\"; cmd D4; text \"Fourth\"";

    assertThat(cause(Chip.WS0010, "panel 16x4;" + rows, TEXT_OFF_SCREEN).cure())
        .contains("00, 40, 10, 50", "80, C0, 90, D0", "--panel 20x4");
    assertThat(cause(Chip.RS0012, rows, TEXT_OFF_SCREEN).consequence()).contains("20x4", "14, 54");
    assertThat(cause(Chip.RW1067, "bus spi4; panel 20x4;" + rows, TEXT_OFF_SCREEN).cure())
        .contains("00, 20, 40, 60");
  }

  @ParameterizedTest
  @CsvSource({"04, counts down", "07, shifts the display"})
  void anEntryModeThatHidesTheTextIsBlamed(String mode, String why) {
    Finding cause = cause(Chip.WS0010, "init; cmd " + mode + "; text \"Hello\"", TEXT_OFF_SCREEN);

    assertThat(cause.consequence()).contains(why);
    assertThat(cause.cure()).startsWith("Send 06");
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void textAfterAPatternGoesIntoTheCgram(Chip chip) {
    for (String text : List.of("T", "Level 7", "abcdefgh", "21.5", "9ﾟC up")) {
      assertThat(
              cause(chip, "init;" + HEART + "text \"" + text + "\"; cmd 80", TEXT_IN_CGRAM)
                  .message())
          .contains(text, "CGRAM 08");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      WS0010 | init; cmd 30 C0; text "Two"                       | as in 38
      RS0012 | bus 6800-4; init; cmd 20 C0; text "Two"           | as in 28
      RW1067 | panel 16x4; init; cmd 34 08 30 E0; text "Four"    | 09 while RE = 1
      RW1067 | init; cmd 34 09 30 C0; text "Two"                 | 08 while RE = 1
      WS0010 | init; cmd 1F 38 01; text "Graphic 42"             | Send 17
      RS0012 | init; text "Hidden"; cmd 1F                       | Send 13
      RS0012 | wait 500ms; cmd 38 03 21 0C 00 01 0C; text "Dark" | Leave table 2
      RW1067 | bus 6800-4; init; cmd 24; text "a"; cmd C0        | such as 20
      """)
  void aModeThatWasLeftOnIsNamed(Chip chip, String script, String cure) {
    assertThat(cause(chip, script, WRONG_MODE).cure()).contains(cure);
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void aLineEndingExplainsTheUndefinedPatternsAndTheLostRow(Chip chip) {
    Causes causes = run(chip, "init; text \"Sixteen letters.\"; data 0D 0A; text \"Next\"");

    assertThat(causes.cause().orElseThrow().message()).contains("line ending", "0D 0A");
    assertThat(causes.consequences())
        .extracting(Finding::rule)
        .containsExactlyInAnyOrder(UNSPECIFIED_BEHAVIOUR, TEXT_OFF_SCREEN);
    assertThat(causes.others()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "38, 21°C, Send DF",
    "38, café, has no",
    "38, grün, Send F5",
    "38, 5 €, has no",
    "3A, Привет, Send A8"
  })
  void utf8IsRecognisedAndTheRomsCodeGiven(String functionSet, String text, String cure) {
    String bytes = HexFormat.ofDelimiter(" ").formatHex(text.getBytes(UTF_8));

    assertThat(
            cause(Chip.WS0010, "init; cmd " + functionSet + "; data " + bytes, TEXT_ENCODING)
                .cure())
        .contains(cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      init; text "A marquee that is longer than the glass"; cmd 18 18
      init; text "Padded                    "
      init; cmd 90 07; text "Scrolls in from the right edge"
      init; cmd A0; text "kept"; cmd A0; read 4
      init; data 03; cmd 80; text "Over"
      init; cmd 50; data 01 02 03 04 05 06 07 00; cmd 80; text "Own"; data 0A
      init; cmd 40; data 40 4A 5F 5F 4E 44 40 40; cmd 80; data 00
      init; cmd 40; data 01 02 03 04 05 06 07 21; cmd 80; data 00
          init; cmd 40; data FF FF FF FF FF FF FF FF; cmd 80; data 00
      init; text "ﾃｽﾄ"; cmd C0; text "ﾐｽ"
      init; cmd 3A; text "сын"; cmd C0; text "Привет"
      init; cmd 1F 80 40; data 3E 41 41 41 3E 00 38 44 44 44 38 00 20 54 54 54 78
      init; cmd 30; text "One row only"
      init; data 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F; cmd C0; data 10 11
      """)
  void whatOnlyLooksLikeAFaultHasNoCause(String script) {
    assertThat(run(Chip.WS0010, script).all()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Chip.class)
  void randomHealthyProgramsHaveNoCause(Chip chip) {
    Random random = new Random(14);
    for (int program = 0; program < 25; program++) {
      StringBuilder script =
          new StringBuilder(random.nextBoolean() ? "bus 6800-4\ninit\n" : "init\n");
      for (int step = 0; step < 12; step++) {
        script.append(healthyStep(random)).append('\n');
      }

      assertThat(run(chip, script.toString()).all()).as(script.toString()).isEmpty();
    }
  }

  @Test
  void aRefusedDisplayOnIsNotCuredBySendingIt() {
    Causes causes =
        run(Chip.WS0010, "wait 500ms; cmd 38; pace 1ms; cmd 01 0E; pace off; text \"Dark\"");

    assertThat(causes.cause().orElseThrow().rule()).isEqualTo(WRITE_WHILE_BUSY);
    assertThat(causes.consequences())
        .singleElement()
        .asString()
        .contains("refused 0E")
        .doesNotContain("Send 0C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wait 500ms; cmd 38 01 | as after power-on | Send 0C
      init; cmd 0A          | by 0A at          | leave 0A out
      init; reset           | by a reset        | after its reset
      """)
  void aDarkScreenNamesTheByte(String script, String why, String cure) {
    Finding note = Verdicts.only(run(Chip.WS0010, script).all(), Severity.NOTE, DISPLAY_OFF);

    assertThat(note.message()).contains(why);
    assertThat(note.cure()).contains(cure);
  }

  @Test
  void aRefusedAddressIsTheCauseOfTheTextThatItLost() {
    Causes causes =
        run(Chip.RW1067, "init;" + HEART + "pace 1us; data 00; cmd 80; pace off; text \"Hello\"");

    assertThat(causes.cause().orElseThrow().rule()).isEqualTo(WRITE_WHILE_BUSY);
    assertThat(causes.consequences()).extracting(Finding::rule).containsExactly(TEXT_IN_CGRAM);
  }

  @Test
  void theDatasheetsMisprintIsNamed() {
    String printed =
        "bus 6800-4; wait 500ms; nibble 2; cmd 28 0C 01 02 06 03 21 03 00 00; text \"Hi\"";

    assertThat(cause(Chip.RS0012, printed, RAM_ACCESS_SPEED).message()).contains("misprint");
  }

  @Test
  void aFaultThatASecondStartUpCuredSaysSoAndYieldsToOneThatLasts() {
    Causes causes =
        run(
            Chip.WS0010,
            "init; pace 1ms; cmd 01; text \"a\"; pace off; wait 9ms; init; cmd A0; text \"Lost\"");

    assertThat(causes.cause().orElseThrow().rule()).isEqualTo(TEXT_OFF_SCREEN);
    assertThat(causes.others())
        .singleElement()
        .asString()
        .contains("write-while-busy", "display recovered");
  }

  @Test
  void whatALostPhaseWroteIsNotBlamedAfterTheDisplayRecovered() {
    Causes causes =
        run(
            Chip.HD44780,
            "bus 6800-4; init; nibble 9; cmd A0; text \"Garbled\"; wait 5ms; nibble 3; wait 5ms; nibble 3 3 2; cmd 28 0C 01 06; text \"Back\"");

    assertThat(causes.cause().orElseThrow().rule()).isEqualTo(Rule.PARTIAL_TRANSFER);
    assertThat(causes.cause().orElseThrow().consequence()).contains("recovered");
    assertThat(causes.consequences()).extracting(Finding::rule).contains(TEXT_OFF_SCREEN);
  }

  @Test
  void aStrobeThatRestedHighBeforeTheStartUpIsOnlyANote() {
    String parked =
        "bus 6800-4; wait 500ms; pin E 1; wait 50ms; pin RS 1; wait 1ms; pin RS 0; pin db 30; wait 1ms; pin E 0; wait 1ms;";

    cause(Chip.WS0010, parked, Rule.ADDRESS_SETUP);
    assertThat(run(Chip.WS0010, parked + "init").cause()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pace 60ms; cmd 02 28 C3; text \"Slow\"",
        "nibble C; wait 90ms; nibble 3; text \"Late\"",
        "nibble 0; wait 90ms; nibble 2; cmd 80"
      })
  void aSlowOrInterruptedHostKeepsItsPhase(String script) {
    assertThat(run(Chip.WS0010, "bus 6800-4; init;" + script).all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      WS0010 | init; cmd 15                     | no row of the instruction table
      RS0012 | init; cmd 03 05 00               | no row of the instruction table
      WS0010 | init; cmd 03                     | test bit
      RS0012 | init; cmd 03 0C 03 00            | FTD to 10 or 11
      RW1067 | bus spi3; init; cmd 34 D0        | more than 80
      WS0010 | init; text "a"; read             | straight after a write
      RW1067 | init; text "a"; cmd 0E; read     | straight after a write
      """)
  void whatNoDatasheetDefinesIsAWarning(Chip chip, String script, String words) {
    assertThat(cause(chip, script, UNSPECIFIED_BEHAVIOUR).message()).contains(words);
  }

  /** Returns statements that keep to a 16x2 panel. */
  private static String healthyStep(Random random) {
    int column = random.nextInt(16);
    String place = "cmd " + Units.hex(0x80 + 0x40 * random.nextInt(2) + column);
    int pattern = random.nextInt(8);
    return switch (random.nextInt(6)) {
      case 0 -> "cmd 01 02";
      case 1 -> "cmd " + Units.hex(0x0C + random.nextInt(4));
      case 2 ->
          "cmd "
              + Units.hex(0x40 + 8 * pattern)
              + "; data"
              + bytes(random, 8, 0, 0x20)
              + ";"
              + place
              + "; data "
              + Units.hex(pattern + 8 * random.nextInt(2));
      case 3 -> place + "; read 2";
      default ->
          place + "; data" + bytes(random, 16 - column, ' ', '~') + " 20".repeat(random.nextInt(5));
    };
  }

  private static String bytes(Random random, int count, int from, int to) {
    return random
        .ints(count, from, to)
        .mapToObj(code -> " " + Units.hex(code))
        .collect(Collectors.joining());
  }

  private static Finding cause(Chip chip, String script, Rule rule) {
    Causes causes = run(chip, script);
    assertThat(causes.cause().map(Finding::rule)).as("%s", causes.all()).contains(rule);
    return causes.cause().orElseThrow();
  }

  private static Causes run(Chip chip, String script) {
    Settings board = new Settings().add("chip", chip.id(), "");
    return Script.read(TextInput.of(script, "test")).with(board).record(List.of()).causes();
  }
}
