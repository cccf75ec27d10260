package dev.comseg.waves.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.testing.Outside;
import dev.comseg.waves.Played;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the vendors' own programs wrote, with the results that their README gives. */
class VendorFilesTest extends ReaderTestBase {
  private static Path vendor(String name) {
    return Outside.shared("vendor-formats/" + name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "saleae-cap1-digital.csv",
        "saleae-cap1-digital-iso.csv",
        "saleae-cap1",
        "saleae-cap1/digital_1.bin"
      })
  void logic2GivesTheSameEdgesInEveryForm(String name) {
    Capture capture = CaptureReader.open(vendor(name));

    Played csv = Played.of(vendor("saleae-cap1-digital.csv"));

    assertThat(Played.of(capture)).usingRecursiveComparison().ignoringFields("end").isEqualTo(csv);
    assertThat(Played.of(capture).end()).isCloseTo(csv.end(), within(csv.period()));
    assertThat(Played.of(capture, 0).changes()).hasSize(1 + 925);
  }

  @Test
  void logic2sFolderWithACsvInItIsRead() throws IOException {
    Path csv = Files.copy(vendor("saleae-cap1-digital.csv"), folder.resolve("digital.csv"));

    assertThat(Played.of(folder)).isEqualTo(Played.of(csv));
  }

  @Test
  void dsViewsDemoHasItsChannelsRateAndEdges() {
    Capture capture = CaptureReader.open(vendor("dsview-protocol.dsl"));

    Played scl = Played.of(capture, 1);

    assertThat(capture.channels()).hasSize(16);
    assertThat(scl.labels()).containsExactly("SCL");
    assertThat(scl.period()).isEqualTo(40_000);
    assertThat(scl.end()).isEqualTo(131_072 * 40_000L);
    assertThat(scl.changes()).hasSize(1 + 510);
  }

  @ParameterizedTest
  @CsvSource({
    "saleae-small_spi_capture.sal, Saleae .sal, Export Raw Data",
    "saleae-spi-table.csv, decoded, raw samples",
    "rigol-DS1102E-B.csv, oscilloscope, digital channels",
    "wellen-verilator-basic_test.fst, FST, fst2vcd"
  })
  void whatHasNoPinLevelsIsNamedWithTheWayToExportThem(String name, String what, String remedy) {
    assertRefused(vendor(name), what, remedy);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "csv:trigger=true",
        "csv:trigger=true:label=off",
        "csv:trigger=true:label=off:time=true"
      })
  void sigroksTriggerColumnIsNoChannel(String format) {
    String record = "sigrok-cli -d demo:analog_channels=0 --samples 50 -o ";
    Outside.run(folder, List.of((record + "a.sr").split(" "))).succeeded();
    Outside.run(folder, "sigrok-cli", "-i", "a.sr", "-O", format, "-o", "a.csv").succeeded();

    assertThat(Played.of(folder.resolve("a.csv"))).isEqualTo(Played.of(folder.resolve("a.sr")));
  }

  @Test
  void sigroksMetaLineGivesTheRate() {
    String vcd = "$timescale 1 us $end $var wire 1 ! E $end $enddefinitions $end #0 0! #4 1! #6";

    assertThat(played("META samplerate: 500000\n" + vcd))
        .isEqualTo(new Played(List.of("E"), 2_000_000, List.of("0:0", "4000000:1"), 6_000_000));
  }
}
