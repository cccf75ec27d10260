package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Chip.WS0010;
import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.cell;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledBenches.underlinedCells;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Pin;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of character panel, and the cascade that the wide ones need. */
class OledPanelTest {
  private static final String FORTY = "ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst";

  @ParameterizedTest
  @CsvSource({
    "8x1, 00",
    "16x1, 00",
    "20x1, 00",
    "40x1, 00",
    "8x2, 00 40",
    "12x2, 00 40",
    "16x2, 00 40",
    "20x2, 00 40",
    "24x2, 00 40",
    "40x2, 00 40",
    "16x4, 00 40 10 50",
    "20x4, 00 40 14 54"
  })
  void eachRowStartsAtItsAddress(String panel, String rowAddresses) {
    for (Chip chip : List.of(RS0012, WS0010)) {
      Bench bench = ready(chip, panel);
      int columns = bench.screen().panel().columns();
      List<String> rows = new ArrayList<>();
      for (int address : bytes(rowAddresses)) {
        String row = (rows.size() + FORTY).substring(0, columns);
        bench.command(0x80 | address).text(row);
        rows.add(row);
      }
      assertThat(bench.screen().text()).as("%s", chip).isEqualTo(rows);
    }
  }

  @OnBothChips
  void aOneRowPanelGrowsToElevenDotRowsInTheTallFont(Chip chip) {
    Bench bench = ready(chip, "16x1").text("Tall");

    assertThat(bench.screen().dots()).hasSize(8);
    assertThat(bench.command(0x34).screen().dots()).hasSize(11);
    assertThat(bench.screen().row(1)).isEqualTo("Tall");
  }

  @OnBothChips
  void theCursorCrossesTheJoin(Chip chip) {
    Bench bench = ready(chip, "40x2").command(0x0E, 0xC0 | 19);

    assertThat(underlinedCells(bench.screen(), 15)).containsExactly(19);
    assertThat(underlinedCells(bench.command(0x14).screen(), 15)).containsExactly(20);
  }

  @OnBothChips
  void aCgramCharacterIsShiftedAcrossTheJoin(Chip chip) {
    int[] pattern = bytes("10 18 1C 1E 1F 01 03 11");
    Bench bench = ready(chip, "40x2").command(0x48).data(pattern).command(0x80 | 19).data(0x01);
    assertThat(cell(bench.screen(), 19, 0, 8)).isEqualTo(pattern);

    Screen shifted = bench.command(0x1C).screen();

    assertThat(cell(shifted, 19, 0, 8)).containsOnly(0);
    assertThat(cell(shifted, 20, 0, 8)).isEqualTo(pattern);
  }

  @ParameterizedTest
  @CsvSource({"RS0012, d", "RS0012, sync", "RS0012, disp", "WS0010, d", "WS0010, lat"})
  void aCutWireSpoilsTheSlavesHalfAndOnlyThat(Chip chip, String wire) {
    Bench bench = Bench.of(Setup.of(chip).withPanel("40x2").withCut(wire)).initialised();

    bench.text(FORTY).command(0xC0).text(FORTY);

    assertThat(bench.screen().text()).containsOnly(FORTY.substring(0, 20) + " ".repeat(20));
  }

  @ParameterizedTest
  @CsvSource({"RS0012, osc d sync disp", "WS0010, cl d lat"})
  void theMasterDrivesTheCascadePinsAndTheSlaveListens(Chip chip, String pins) {
    Bench bench = ready(chip, "40x2");

    assertThat(pins.split(" "))
        .allMatch(pin -> bench.probe("master." + pin + "_oe").isHigh())
        .noneMatch(pin -> bench.probe("slave." + pin + "_oe").isHigh());
  }

  @OnBothChips
  void aSlaveNeverAnswersARead(Chip chip) {
    Bench bench = ready(chip, "40x2").releaseData().set(Pin.RW, true).set(Pin.E, true);

    assertThat(bench.probe("master.db_oe").get()).isEqualTo(0xFF);
    assertThat(bench.probe("slave.db_oe").get()).isZero();
  }
}
