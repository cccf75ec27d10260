package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptTest {
  private static final String CLEAN =
      """
      chip ws0010
      panel 20x2
      wait 500.5ms
      cmd 3B 0C 01 06
      text "Café #1"
      repeat 2 {
        data 41 42
      }
      expect row 1 "Café #1ABAB"
      """;

  static Stream<byte[]> asPeopleSaveIt() {
    Stream<byte[]> encodings =
        Stream.of(
            ("\uFEFF" + CLEAN).getBytes(UTF_8),
            CLEAN.getBytes(UTF_16),
            CLEAN.getBytes(UTF_16LE),
            CLEAN.getBytes(Charset.forName("windows-1252")));
    Stream<String> spellings =
        Stream.of(
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\n\n;;;\n"),
            CLEAN.replace("\n", ";\n").replace("{;", "{"),
            CLEAN.replace("chip ws0010", "CHIP WS0010").replace("cmd", "Cmd").replace("ms", " MS"),
            CLEAN.replace("3B 0C 01 06", "0x3b, 0X0C,01;06h"),
            CLEAN.replace("500.5", "500,5"),
            CLEAN.replace("text \"Café #1\"", "text\u00A0“Café #1” // a comment"),
            CLEAN.replace("é", "e\u0301"),
            CLEAN.replace("{\n  data 41 42\n}", "{ data 41; data 42 }"),
            "Display test, board 2\n\n" + CLEAN);
    return Stream.concat(encodings, spellings.map(text -> text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void aScriptGivesTheCleanOnesReportHoweverItIsSaved(byte[] saved) {
    Run run = Run.withInput(saved, "run", "-", "--json");

    assertThat(run.rows()).containsExactly("Café #1ABAB", "");
    assertThat(run).isEqualTo(Run.script(CLEAN));
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          wiat 5ms                     | is not a statement
          wait 5                       | ps, ns, us, ms or s
          wait 1,500ms                 | write 1500 or 1.500
          wait 99999s                  | limit of 10000 s
          cmd 100                      | 00 to FF
          cmd                          | add bytes
          text Hello                   | double quotes
          text "Hello                  | no closing quote
          text "Ж"                     | English-Russian
          status 1                     | left over
          nibble 12                    | four bits
          bits 101                     | serial bus
          pin SDA 0                    | 6800-8
          pin CLS 0                    | strapped
          timing clock-high 1us        | pulse-width
          expect row 3 "x"             | no row 3
          expect finding slow          | write-while-busy
          select 2                     | one controller
          bus spi                      | above the first action
          repeat 2 { cmd 18            | never closed
          repeat 2 cmd 18              | left over
          }                            | closes no repeat
          repeat 99999999 { cmd 18 }   | limit
          repeat 9999 { repeat 9999 { cmd 18 } } | 20 million
          repeat 9999 { wait 2s }      | 10000 s
          """)
  @Timeout(20)
  void aBadLineIsRefusedWithItsNumberAndTheRemedy(String line, String remedy) {
    assertThat(Run.script("chip ws0010\ninit\n" + line).refusal()).contains("<stdin>:3: ", remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chip ssd1306                 | 1 | rs0012, ws0010, rw1067
          chpi ws0010; chip ws0010     | 1 | is not a statement
          chip ws0010; bus i2c         | 1 | has no i2c bus
          chip rw1067; panel 40x2      | 1 | DB0..DB3
          chip rs0012; panel 41x2      | 1 | up to 40x1
          wait 1ms                     | 1 | --chip
          """)
  void aBoardThatCannotBeBuiltIsRefused(String script, int line, String reason) {
    assertThat(Run.script(script).refusal()).contains("<stdin>:" + line + ": ", reason);
  }

  @Test
  void textInAnUnknownCodePageIsRefusedRatherThanGuessed() {
    byte[] script =
        "chip ws0010\ninit\ncmd 3B\ntext \"оно\"".getBytes(Charset.forName("windows-1251"));

    assertThat(Run.withInput(script, "run", "-").refusal()).contains(":4:", "UTF-8");
  }

  @Test
  void optionsOverrideTheScriptsSettings() {
    Run run =
        Run.script(
            "chip rs0012\nbus spi\npanel 8x1\ninit",
            "--chip",
            "rw1067",
            "--bus",
            "spi3",
            "--panel",
            "20x4");

    assertThat(List.of(run.values("chip"), run.values("bus"), run.values("panel")))
        .containsExactly(List.of("rw1067"), List.of("spi3"), List.of("20x4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          row 1 "AB"                  | row 1 "AC"
          read 41 42                  | read 42 41
          dots 8 ""                   | dots 8 "#"
          frame-rate 78.125Hz         | frame-rate 78Hz
          frame-rate 80Hz within 2Hz  | frame-rate 80Hz within 1Hz
          finding pulse-width         | finding cycle-time
          no cycle-time               | no errors
          """)
  void anExpectationHoldsOrIsReportedWithItsLine(String holds, String fails) {
    String start = "chip ws0010; init; timing pulse-width 249ns; text \"AB\"; cmd 80; read 2\n";

    Run run = Run.script(start + "expect " + holds + "\nexpect " + fails);

    assertThat(run.values("failed_expectations.line")).containsExactly("3");
  }

  @Test
  void aFailedExpectationAloneGivesStatus1() {
    assertThat(Run.script("chip ws0010; init; expect row 1 \"x\"").status()).isEqualTo(1);
  }

  @Test
  void lookAlikesMeetAnExpectation() {
    assertThat(Run.script("chip ws0010; init; text \"アイウ\"; expect row 1 \"アイウ\"").status())
        .isZero();
  }

  @Test
  void readsHoldEveryByteWithTheDummy() {
    Run run = Run.script("chip rs0012; init; text \"Hi\"; cmd 80; read 3; status");

    assertThat(run.values("reads")).hasSize(4).containsSubsequence("72", "105", "3");
  }

  @Test
  void withTheOscillatorOffTheRunEndsAtOnceAndDark() {
    Run run = Run.script("chip rs0012; init; text \"Hi\"; wait 20ms; cmd 11");

    assertThat(run.rows()).containsExactly("", "");
    assertThat(run.rules("note")).containsExactly("display-off");
    assertThat(run.number("time_ns")).isBetween(521.5e6, 521.6e6);
  }

  @Test
  @Timeout(120)
  void aDamagedScriptGivesAReportOrARefusal() {
    String whole =
        """
        chip rw1067
        bus 6800-4
        wait 11ms
        nibble 2
        cmd 20 0C
        pace 9us
        timing data-hold 5ns
        text "a"
        repeat 3 { pin E 1; pin db z; status }
        read 2
        reset
        expect row 1 "a"
        expect no errors
        """;
    String likely = "\"{};,#\n 09x-";
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      byte[] bytes =
          whole
              .substring(0, i % 4 == 0 ? random.nextInt(whole.length()) + 1 : whole.length())
              .getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean()
                  ? random.nextInt(256)
                  : likely.charAt(random.nextInt(likely.length())));

      Run run = Run.withInput(bytes, "run", "-", "--json");

      if (run.status() == ExitStatus.REFUSED) {
        refused++;
        assertThat(run.refusal()).contains("<stdin>");
      } else {
        assertThat(run.rows()).hasSize(2);
      }
    }
    assertThat(refused).isBetween(1, 399);
  }
}
