package dev.comseg.waves.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.waves.Played;
import dev.comseg.waves.read.Capture.Channel;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdReaderTest extends ReaderTestBase {
  static final String SAMPLE =
      """
      $timescale 1 ns $end
      $scope module top $end $scope begin lcd $end
      $var wire 1 # E $end
      $var real 64 r volts $end
      $var wire 4 $ DB[7:4] $end
      $upscope $end
      $var logic 2 0 up [0:1] $end
      $var wire 1 # copy [3] $end
      $var string 1 s note $end
      $upscope $end $enddefinitions $end
      $dumpvars x# b1 $ $end
      #0 H# b10 0
      #5 r1.5 r s#9 s $comment #1 0# $end
      #10 0# 1#
      #20 bz0 $
      #20 0 #
      #30
      """;
  private static final String ONE_WIRE = "$timescale 1 ps $end $var wire 1 ! a $end\n";

  @Test
  void vectorsBecomeBitsAndEachMomentIsToldOnce() {
    assertThat(played(SAMPLE))
        .isEqualTo(
            new Played(
                List.of("E", "DB[4]", "DB[5]", "DB[6]", "DB[7]", "up[0]", "up[1]", "copy[3]"),
                0,
                List.of("0:11000101", "20000:00xxx100"),
                30_000));
    assertThat(CaptureReader.open(file(SAMPLE)).channels())
        .contains(new Channel("top.lcd", "E", -1), new Channel("top", "up", 1));
  }

  @Test
  void onlyChosenChannelsAreToldInTheOrderChosenAsOftenAsAsked() {
    Capture capture = CaptureReader.open(file(SAMPLE));
    assertThat(Played.of(capture, 6, 5).changes()).containsExactly("0:01");
    assertThat(Played.of(capture, 0, 0).changes()).containsExactly("0:11", "20000:00");
    assertThat(Played.of(capture, new int[0]).end()).isEqualTo(30_000);
  }

  @Test
  void encodingCompressionAndLineBreaksDoNotMatter() throws IOException {
    Played clean = played(SAMPLE);
    assertThat(Played.of(file(gzip(SAMPLE.getBytes(UTF_16))))).isEqualTo(clean);
    assertThat(played(SAMPLE.replace("\n", " ".repeat(100_000)))).isEqualTo(clean);
    assertThat(played(SAMPLE.replace(" ", "\r\n") + "\032")).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({
    "1s, 2, 2000000000000",
    "244 ns, 3, 732000",
    "10 us, 3.2, 32000000",
    "1fs, 2500, 3",
    "100 fs, 900000000000000000, 90000000000000000",
    "1 s, 1000000, 1000000000000000000"
  })
  void timeIsScaledToPicoseconds(String timescale, String time, long ps) {
    assertThat(
            played("$timescale " + timescale + " $end $var wire 1 ! a $end #" + time + " 1!")
                .changes())
        .containsExactly(ps + ":1");
  }

  @Test
  void aChannelIsUnknownUntilItsFirstValue() {
    assertThat(played(ONE_WIRE + "#4 #9 1!").changes()).containsExactly("4:x", "9:1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'#5 #4' | :2: time runs backwards",
        "'#1000000000000000010' | limit of 1,000,000 s",
        "'#x' | is not a time",
        "'#0 b12 !' | is not made of 0, 1, x and z",
        "'#0 b1' | cut off",
        "'#0 quite wrong' | is neither a time nor a value",
        "'#0 $comment' | has no $end",
        "$timescale fast $end | is not a time",
        "$var wire 1 ? $end | needs the form",
        "$var wire 250000 ? wide $end | limit of 250,000 bits",
        "$enddefinitions $end | holds no samples"
      })
  void aFaultIsNamed(String text, String message) {
    assertRefused(file(ONE_WIRE + text), message);
  }

  @Test
  void scopesMayNestToTheLimit() {
    String scope = "$scope module m $end ";
    assertThat(played(scope.repeat(200) + ONE_WIRE + "#0 1!").changes()).containsExactly("0:1");
    assertRefused(file(scope.repeat(201)), "limit of 200");
  }
}
