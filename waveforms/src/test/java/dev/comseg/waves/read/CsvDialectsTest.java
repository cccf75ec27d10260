package dev.comseg.waves.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.waves.Played;
import dev.comseg.waves.read.Capture.Channel;
import dev.comseg.waves.read.Capture.Omitted;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is peculiar to one vendor's CSV. In these tables a tilde ends a line. */
class CsvDialectsTest extends ReaderTestBase {
  private static final String DIGILENT = "#Digilent WaveForms Logic Analyzer Acquisition~";

  private Path csv(String text) {
    return file(text.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sample rate: 1e+08Hz            | 10000
          Sample rate: 2.5E6 Hz           | 400000
          Sample rate: 100,000,000 Hz     | 10000
          Sample rate: 500 000 Sa/s       | 2000000
          Sample rate: 500,000            | 2000000
          Sampling rate (MHz): 12,5       | 80000
          Sample rate: 12.500 MS/s        | 80000
          META samplerate: 1000000        | 1000000
          """)
  void aRateIsReadWhole(String comment, long period) {
    assertThat(CaptureReader.open(csv("#" + comment + "~RS,E~0,1")).samplePeriod())
        .isEqualTo(period);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,000 kHz", "100 million", "1e+"})
  void aRateThatIsNotPlainIsNotGuessed(String rate) {
    assertRefused(csv("#Sample rate: " + rate + "~RS,E~0,1"), "--sample-rate");
  }

  @ParameterizedTest
  @CsvSource({
    "2024-02-29T23:59:59.999999999+00:00, 2024-03-01T00:00:00.000000001+00:00, 2000",
    "2024-03-31T01:59:59.5+01:00, 2024-03-31T03:00:00+02:00, 500000000000",
    "2024-12-31 23:59:59, 2025-01-01 00:00:00.000000000007, 1000000000007"
  })
  void datesCountFromTheFirstRow(String first, String second, long ps) {
    assertThat(Played.of(csv("Time [s],E~" + first + ",0~" + second + ",1")).changes())
        .containsExactly("0:0", ps + ":1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DIGILENT + "~Time (s),E,DB~0,0,h1~1e-09,1,hC~2e-09,0,h0",
        DIGILENT + "~Time (s)\tE\tDB~0\t0\t1~1e-09\t1\t12~2e-09\t0\t0",
        DIGILENT + "~Time (s),E,DB~0,0,b0001~1e-09,1,b1100~2e-09,0,b0000",
        "Time [ns],E,DB~0,0,0x01~1,1,0x0C~2,0,0x00",
        "Time [ns],E,DB[3..0]~0,0,1~1,1,C~2,0,0",
        "Time [ns],E,DB[3..0]~0,0,0001~1,1,1100~2,0,0000",
        "Time [ns],E,DB[0:3]~0,0,8~1,1,3~2,0,0",
        "Time [ns],E,DB[3:0]~Radix - UNSIGNED,HEX,UNSIGNED~0,0,1~1,1,12~2,0,0"
      })
  void aBusInOneColumnIsAChannelForEachBit(String text) {
    Played played = Played.of(csv(text));

    assertThat(played.labels()).containsExactly("E", "DB[0]", "DB[1]", "DB[2]", "DB[3]");
    assertThat(played.changes()).containsExactly("0:01000", "1000:10011", "2000:00000");
  }

  @Test
  void digilentsBusIsFoundHoweverLongItRestsAtZero() {
    String rest = "0,0~".repeat(8192);
    Played played = Played.of(csv(DIGILENT + "#Sample rate: 1e+12Hz~E,DB~" + rest + "1,56"));

    assertThat(played.changes()).containsExactly("0:000000000", "8192:100011100");
  }

  @Test
  void bitNOfDigilentsRawDataIsDioN() {
    Played played =
        Played.of(csv("#Digilent WaveForms Logic Analyzer Raw Data~~Time (s),Data~0,1~1e-09,10"));

    assertThat(played.labels()).containsExactly("DIO 0", "DIO 1", "DIO 2", "DIO 3");
    assertThat(played.changes()).containsExactly("0:1000", "1000:0101");
  }

  @Test
  void signalTapsGroupGivesWayToItsBitsAndItsInstancesAreScopes() {
    Capture capture =
        CaptureReader.open(
            csv(
                "Groups:~d[1..0] = d[1], d[0]~~Data:~"
                    + "time unit: ns, top:a|lcd:b|e, d[1..0], d[1], d[0],~"
                    + "0, X, XX, X, X,~20, 1, 10, 1, 0,~40, 0, 01, 0, 1,"));

    assertThat(capture.channels()).map(Channel::path).containsExactly("a.b.e", "d[0]", "d[1]");
    assertThat(Played.of(capture).changes()).containsExactly("0:xxx", "20000:101", "40000:010");
  }

  @Test
  void signalTapsDefaultOfOneNanosecondCountsSamples() {
    Path file = csv("Data:~time unit: ns, e,~0, 0,~1, 1,~2, 1,");

    assertRefused(file, "--sample-rate");
    assertThat(Played.of(CaptureReader.open(file, 20_000)).changes())
        .containsExactly("0:0", "20000:1");
  }

  @Test
  void onlyMissingDataBetweenSamplesIsAGap() {
    assertThat(Played.of(csv("Time [ps],A,B~0,X,X~1,0,1~2,X,X~5,1,X~6,Z,Z~7,0,0~8,X,X")).changes())
        .filteredOn(change -> change.startsWith("gap"))
        .containsExactly("gap 2..5");
    assertThat(
            played("$timescale 1ps $end $var wire 1 ! E $end #0 0! #2 $dumpoff x! #5 $dumpon 1!")
                .changes())
        .containsExactly("0:0", "2:x", "gap 2..5", "5:1");
  }

  @Test
  void aColumnThatIsNoChannelIsListedWithItsReason() {
    Capture capture = CaptureReader.open(csv("Time [s],E,DB7,RS,Q[7:0]~0,1,,0.1,38~1,0,,3.3,12"));

    assertThat(capture.channels()).map(Channel::label).containsExactly("E");
    List<Omitted> omitted = capture.omitted();
    assertThat(omitted).map(Omitted::name).containsExactly("DB7", "RS", "Q");
    assertThat(omitted.get(0).reason()).startsWith("is empty");
    assertThat(omitted.get(1).reason()).startsWith("holds volts");
    assertThat(omitted.get(2).reason()).contains("decimal or hex");
  }

  @Test
  void timesThatASpreadsheetRoundedAreRefused() {
    StringBuilder rows = new StringBuilder("Time [s],E~");
    for (int i = 10; i < 30; i++) {
      rows.append(i).append("E-03,1~").append(i).append("E-03,0~");
    }

    assertRefused(csv(rows.toString()), "the times were rounded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Time [s],Packet ID,MOSI,MISO~0.1,0,0x38,0x00                   | decoded
          Time [s],Address,Data~0.1,0x27,0x38~0.2,0x27,0x3C              | decoded
          Id,Time[ns],0:I2C: Address/Data~1,500,Start                    | decoded
          X,CH1,Start,Increment,~Sequence,Volt,-6e-3,1e-5~0,1.2e-01,     | oscilloscope
          Time (s),Channel 1 (V)~0,0~1e-6,3.3                            | oscilloscope
          TIME,CH1,CH2~-1e-3,0.00,3.28~0,3.3,0.04                        | oscilloscope
          Time [s],E~2024-02-30T00:00:00Z,1                              | is not a time
          Time [s],RS,E~0,1,0~,1,1                                       | :3: the row has no time
          """)
  void whatHoldsNoPinLevelsIsNamed(String text, String message) {
    assertRefused(csv(text), message);
  }
}
