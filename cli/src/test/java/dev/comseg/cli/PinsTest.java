package dev.comseg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinsTest {
  private static final String POLL = "wait 1us; pin E 1; wait 1us; get DB7; get db; pin E 0";

  @TempDir Path folder;

  @Test
  void theBusyFlagStandsForThe6200MicrosecondsOfAClear() {
    Run run =
        pins(
            """
            init
            pace 10us; cmd 01
            pin db z; pin RW 1
            wait 6.1ms
            %s
            wait 0.1ms
            %s
            """
                .formatted(POLL, POLL));

    assertThat(run.out().lines())
        .containsExactly("ok", "ok", "ok", "ok", "ok 1 80", "ok", "ok 0 00");
    assertThat(run.status()).isEqualTo(ExitStatus.PASSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          get row 1                     | ok "A\\"B"
          get screen                    | ok "A\\"B     " "        "
          get frame-rate                | ok 78.125
          get icons                     | ok ""
          status                        | ok 03
          cmd 80; read 3                | ok 41 22 42
          cmd 40; data 15; cmd 01; data 00; get dots 1 | ok "#.#.#..................................."
          get errors                    | ok
          expect row 1 "A\\"B"          | ok
          """)
  void aLineIsAnsweredWithItsValues(String line, String answer) {
    Run run = pins("init; text \"A\\\"B\"\n" + line, "--panel", "8x2");
    assertThat(run.out()).isEqualTo("ok\n" + answer + "\n");
  }

  @Test
  void timeIsInNanosecondsAndOnlyWaitingPassesIt() {
    assertThat(pins("pin RS 1; get RS; get time; wait 1.5ms; get time").out())
        .isEqualTo("ok 1 0 1500000\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void eachLineIsAnsweredBeforeTheNextIsRead(String end) {
    List<String> lines = List.of("\uFEFFwait 1us", "", "# a comment", "get time");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> answersAtEachRead = new ArrayList<>();
    InputStream firmware =
        new InputStream() {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            int next = answersAtEachRead.size();
            answersAtEachRead.add(out.toString(UTF_8).lines().count());
            if (next >= lines.size()) {
              return -1;
            }
            byte[] line = (lines.get(next) + end).getBytes(UTF_8);
            System.arraycopy(line, 0, buffer, offset, line.length);
            return line.length;
          }

          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }
        };

    Main.run(firmware, out, new ByteArrayOutputStream(), "pins", "--chip", "ws0010");

    assertThat(answersAtEachRead).containsExactly(0L, 1L, 2L, 3L, 4L);
    assertThat(out.toString(UTF_8)).isEqualTo("ok\nok\nok\nok 1000\n");
  }

  @Test
  void aShortPulseIsAnErrorInTheAnswerTheReportAndTheStatus() {
    Run run = pins("init; pin RS 1; wait 1us; pin E 1; wait 249ns; pin E 0\nget errors\n");

    assertThat(run.out()).isEqualTo("ok\nok pulse-width\n");
    assertThat(run.err()).contains("E was high for 249 ns");
    assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void aWarningIsAFindingButNoError() {
    Run run =
        Run.withInput(
            "init; status\nget errors\nget findings".getBytes(UTF_8), "pins", "--chip", "rs0012");
    assertThat(run.out()).endsWith("\nok\nok no-busy-flag\n");
  }

  @Test
  void aFailedExpectationIsAnsweredAndTheRunGoesOn() {
    Run run = pins("init; text \"Hi\"\nexpect row 1 \"Ho\"\nget row 1\n");

    assertThat(run.out().lines())
        .containsExactly("ok", "failed row 1 shows \"Hi\", not \"Ho\"", "ok \"Hi\"");
    assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void standardOutputHoldsOnlyAnswersAndThenTheJsonOfTheSameScript() {
    String script = "init; text \"Hi\"\n";
    Path vcd = folder.resolve("pins.vcd");
    Path png = folder.resolve("pins.png");

    Run text = pins(script, "--log", "--vcd", vcd, "--png", png);
    Run json = pins(script, "--log", "--json");

    assertThat(text.out()).isEqualTo("ok\n");
    assertThat(text.err()).contains("Clear Display", "No errors");
    assertThat(Run.of("replay", vcd, "--json").rows()).startsWith("Hi");
    assertThat(png).isNotEmptyFile();
    assertThat(json.out()).isEqualTo("ok\n" + Run.script(script, "--chip", "ws0010").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          poke E 1          | "poke" is not a statement
          get               | add what to get
          get rows          | or get db, time, screen, row
          get SDA           | has no SDA
          get row 3         | the panel has no row 3
          get E 1           | "1" is left over
          pin E 2           | use one of 0, 1
          wait 5            | is not a time
          wait 10001s       | limit of 10000 s
          repeat 2 { init } | loop in your own program
          chip rs0012       | give the board as options
          """)
  void aBadLineEndsTheRunWithOneMessage(String line, String cause) throws IOException {
    Path vcd = Files.writeString(folder.resolve("old.vcd"), "older waveforms");

    Run run = pins("init\n" + line + "\nget time\n", "--vcd", vcd);

    assertThat(run.status()).isEqualTo(ExitStatus.REFUSED);
    assertThat(run.out()).isEqualTo("ok\n");
    assertThat(run.err()).hasLineCount(1).startsWith("comseg: <stdin>:2: ").contains(cause);
    assertThat(vcd).hasContent("older waveforms");
  }

  @Test
  void aLineMayHave4096Characters() {
    assertThat(pins("#".repeat(4096)).out()).isEqualTo("ok\n");
    assertThat(pins("#".repeat(4097)).refusal()).contains("limit of 4096 characters");
  }

  @Test
  void aBadBoardIsRefusedBeforeAnyLine() {
    assertThat(Run.of("pins").refusal()).contains("give --chip");
    assertThat(pins("init", "--panel", "40x4").refusal()).contains("--panel");
  }

  private static Run pins(String lines, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("pins", "--chip", "ws0010"));
    arguments.addAll(List.of(options));
    return Run.withInput(lines.getBytes(UTF_8), arguments.toArray());
  }
}
