package dev.comseg.bench.chips;

import static dev.comseg.bench.Chip.RS0012;
import static dev.comseg.bench.Time.us;
import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.comOrder;
import static dev.comseg.bench.chips.OledBenches.litRows;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledBenches.table2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the RS0012 has beyond the WS0010, or does otherwise. */
class Rs0012InstructionTest {
  private final Bench bench = ready(RS0012, "20x2");

  @Test
  void clearLeavesTheAddressTheShiftAndTheEntryModeAlone() {
    bench.text("Hello").command(0x1C, 0x04, 0x01).text("ab");

    assertThat(bench.screen().row(1)).isEqualTo("     ba");
  }

  @Test
  void theStatusHasNoBusyFlag() {
    assertThat(bench.pace(us(10)).command(0xC7, 0x01).status()).isEqualTo(0x47);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {"SPI[34]", "MCP23008", "HC595"})
  void theFirstReadAfterAnAddressIsADummyThatStepsTheAddress(Bus bus) {
    Bench reading = ready(RS0012, bus).text("Hello").command(0x40).data(0xF1, 0x02);

    assertThat(reading.command(0x81).read(3)).endsWith((int) 'e', (int) 'l');
    assertThat(reading.status()).isEqualTo(4);
    assertThat(reading.command(0x40).read(3)).endsWith(0xF1, 0x02);
  }

  @Test
  void inTable2TheCodesOfTable1DoNothing() {
    bench.text("ab");

    table2(bench, 0x01, 0x02, 0x03, 0x04, 0x0A, 0x0F, 0x11, 0x18, 0x1A, 0x30, 0x40, 0x80 | 27);

    assertThat(bench.text("cd").screen().row(1)).isEqualTo("abcd");
  }

  @ParameterizedTest
  @CsvSource({"08, dc, 10, 7F", "09, pcyc, 23, FF", "0C, ftd, 1, 03"})
  void theSecondByteOfADoubleByteInstructionIsOnlyItsOperand(
      String opening, String register, long afterReset, String bits) {
    Probe value = bench.reset().probe("master.decoder." + register);
    int code = bytes(opening)[0];
    assertThat(value.get()).isEqualTo(afterReset);

    bench.command(0x03, code, 0xFF);
    assertThat(value.get()).isEqualTo(bytes(bits)[0]);
    assertThat(bench.screen().frameRate()).isCloseTo(1_200_000.0 / (536 * 8), within(1e-4));

    bench.command(code, 0x00, 0x80);
    assertThat(value.get()).isZero();
    assertThat(bench.screen().frameRate()).isCloseTo(1_200_000.0 / (320 * 8), within(1e-4));
  }

  @Test
  void resetbLeavesTable2AndForgetsAnOperand() {
    assertThat(bench.command(0x03, 0x08).reset().command(0x85).status()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"20, ''", "21, on", "22, on", "23, ''", "2C, ''"})
  void thePanelLightsWithOneConverterButNotWithBoth(String power, String shown) {
    assertThat(table2(bench, bytes(power)).text("on").screen().row(1)).isEqualTo(shown);
  }

  @Test
  void bvrChoosesOneOfSixteenResistors() {
    Probe resistor = bench.probe("master.bvr_kilohms");
    List<Long> kilohms = new ArrayList<>();
    for (int bvr = 0; bvr < 16; bvr++) {
      table2(bench, 0x60 | bvr);
      kilohms.add(resistor.get());
    }

    assertThat(kilohms).hasToString("[0, 4, 5, 6, 8, 10, 12, 16, 18, 20, 24, 30, 40, 50, 75, 100]");
  }

  @ParameterizedTest
  @CsvSource({
    "bvr_on, 29, 1, 21",
    "decoder.dvr_on, 25, 1, 21",
    "decoder.dvr, 73, 3, 70",
    "decoder.spb, 77, 1, 76",
    "decoder.eng, 1F, 1, 1E"
  })
  void theOtherSettingsOfTable2StartAtZeroAndFollowTheirInstructions(
      String register, String sets, long value, String clears) {
    Probe setting = bench.probe("master." + register);
    assertThat(setting.get()).isZero();

    table2(bench, bytes(sets));
    assertThat(setting.get()).isEqualTo(value);
    table2(bench, bytes(clears));
    assertThat(setting.get()).isZero();
  }

  @Test
  void shlLowMirrorsTheSegLinesOfEachChip() {
    Bench wide = ready(RS0012, "40x2").command(0x40).data(0x10);
    wide.command(0x80).data(0).command(0x80 | 21).data(0);
    assertThat(wide.screen().dots().get(0)).matches("#\\.{104}#\\.{94}");

    assertThat(wide.command(0x12).screen().dots().get(0)).matches("\\.{99}#\\.{94}#\\.{5}");
  }

  @Test
  void cmsScansFromCom16AndSoTurnsThePictureOver() {
    List<String> rows = new ArrayList<>(bench.text("Up").screen().dots());
    Collections.reverse(rows);

    assertThat(bench.command(0x1E).screen().dots()).isEqualTo(rows);
    assertThat(comOrder(bench)).isEqualTo("16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1");
    assertThat(comOrder(bench.command(0x30))).isEqualTo("16 15 14 13 12 11 10 9");
  }

  @Test
  void ladChoosesTheRamRowThatTheTopLineShows() {
    bench.command(0x1B).data(0x01);
    for (int lad = 0; lad < 16; lad++) {
      assertThat(litRows(table2(bench, 0x30 | lad).screen(), 0)).containsExactly((16 - lad) % 16);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16",
    "1, 1-2 3-4 5-6 7-8 9-10 11-12 13-14 15-16",
    "2, 1-2 3-4 5-6 7-8 9-10 11-12 13-16",
    "3, 1-2 3-4 5-6 7-8 9-10 11-16",
    "4, 1-3 4-6 7-9 10-12 13-16",
    "5, 1-4 5-8 9-12 13-16",
    "6, 1-5 6-10 11-16",
    "7, 1-8 9-16",
    "8, 1-16",
    "15, 1-16"
  })
  void gtSwitchesTheComLinesInTheDatasheetsGroups(int gt, String groups) {
    table2(bench.command(0x1B), 0x40 | gt);

    String frame = comOrder(bench);

    assertThat(frame).hasSameSizeAs(groups);
    assertThat(frame + " " + frame).contains(groups);
  }

  @Test
  void groupGShowsRamRowGPlusLad() {
    bench.command(0x1B).data(0b1000);

    assertThat(litRows(table2(bench, 0x46, 0x32).screen(), 0)).containsExactly(5, 6, 7, 8, 9);
    assertThat(litRows(table2(bench, 0x48, 0x33).screen(), 0)).hasSize(16);
  }

  @Test
  void ladAndGtLeaveCharacterModeAlone() {
    List<String> before = bench.text("Still").screen().dots();

    assertThat(table2(bench, 0x35, 0x47).screen().dots()).isEqualTo(before);
  }

  @Test
  void fiveZerosDoNotMoveTheNibblePhase() {
    Bench narrow = ready(RS0012, Bus.M6800_4).command(0x00, 0x00, 0x00, 0x85);

    assertThat(narrow.status()).isEqualTo(5);
  }
}
