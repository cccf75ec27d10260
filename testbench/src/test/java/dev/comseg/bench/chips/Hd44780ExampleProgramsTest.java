package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_4;
import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.Chip.HD44780;
import static dev.comseg.bench.Chip.ST7066U;
import static dev.comseg.bench.chips.Hd44780Boards.powered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Setup;
import dev.comseg.bench.Time;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The programs and start-ups that Hitachi and Sitronix print. A _ precedes the cursor's cell. */
class Hd44780ExampleProgramsTest {
  @Test
  void table11WritesOneLineOnEightBits() {
    Bench bench = powered(HD44780, M6800_8, "8x1");

    assertShows(bench, "");
    assertShows(bench.command(0x30), "");
    oneLineFromStep3(bench);
  }

  @Test
  void table12DoesTheSameOnFourBits() {
    Bench bench = powered(HD44780, M6800_4, "8x1");

    assertShows(bench.nibble(0x2), "");
    assertShows(bench.command(0x20), "");
    oneLineFromStep3(bench);
  }

  private static void oneLineFromStep3(Bench bench) {
    assertShows(bench.command(0x0E), "_");
    assertShows(bench.command(0x06), "_");
    assertShows(bench.text("H"), "H_");
    assertShows(bench.text("I"), "HI_");
    assertShows(bench.text("TACHI"), "HITACHI_");
    assertShows(bench.command(0x07), "HITACHI_");
    assertShows(bench.text(" "), "ITACHI _");
    assertShows(bench.text("M"), "TACHI M_");
    assertShows(bench.text("ICROKO"), "MICROKO_");
    assertShows(bench.command(0x10), "MICROK_O");
    assertShows(bench.command(0x10), "MICRO_KO");
    assertShows(bench.text("C"), "ICROC_O");
    assertShows(bench.command(0x1C), "MICROC_O");
    assertShows(bench.command(0x14), "MICROCO_");
    assertShows(bench.text("M"), "ICROCOM_");
    assertShows(bench.text("PUTER").command(0x02), "_HITACHI");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void table13WritesTwoLines() {
    Bench bench = powered(HD44780, M6800_8, "8x2");

    assertShows(bench.command(0x38), "", "");
    assertShows(bench.command(0x0E), "_", "");
    assertShows(bench.command(0x06), "_", "");
    assertShows(bench.text("H"), "H_", "");
    assertShows(bench.text("ITACHI"), "HITACHI_", "");
    assertShows(bench.command(0xC0), "HITACHI", "_");
    assertShows(bench.text("M"), "HITACHI", "M_");
    assertShows(bench.text("ICROCO"), "HITACHI", "MICROCO_");
    assertShows(bench.command(0x07), "HITACHI", "MICROCO_");
    assertShows(bench.text("M"), "ITACHI", "ICROCOM_");
    assertShows(bench.text("PUTER").command(0x02), "_HITACHI", "MICROCOM");
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"M6800_8, 5.0, 15", "M6800_4, 5.0, 15", "M6800_8, 2.7, 40", "M6800_4, 2.7, 40"})
  void hitachisInitialisationByInstructionGivesNoFinding(Bus bus, double vdd, int milliseconds) {
    Bench bench = Bench.of(Setup.of(HD44780).withBus(bus).withVdd(vdd)).pace(Time.us(2.5));

    bench.pass(Time.ms(milliseconds));
    for (int wait : new int[] {4_100, 100, 37}) {
      (bus == M6800_4 ? bench.nibble(0x3) : bench.command(0x30)).pass(Time.us(wait));
    }
    if (bus == M6800_4) {
      bench.nibble(0x2).pass(Time.us(37));
    }
    sendAndWait(bench, bus == M6800_4 ? 0x28 : 0x38, 0x08, 0x01, 0x06, 0x0C);

    assertShows(bench.data('H'), "H", "");
    assertThat(bench.findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"M6800_8", "M6800_4"})
  void sitronixsStartUpGivesNoFinding(Bus bus) {
    Bench bench = sitronixStartUp(ST7066U, bus);

    assertShows(bench.data('H'), "H", "");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void theBenchWaitsOutAByteWhoseSecondNibbleWasLost() {
    Bench bench = powered(ST7066U, M6800_4, "16x2").nibble(0x3);

    assertShows(bench.command(0x28, 0x28, 0x0C, 0x01, 0x06).text("H"), "H", "");
    assertThat(bench.findings()).isEmpty();
  }

  @Test
  void sitronixsFourBitStartUpLeavesAnHd44780HalfAByteOut() {
    Bench bench = sitronixStartUp(HD44780, M6800_4);

    assertShows(bench.data('H'), "", "");
    assertThat(bench.findings()).anyMatch(found -> found.rule() == Rule.PARTIAL_TRANSFER);
  }

  private static Bench sitronixStartUp(Chip chip, Bus bus) {
    Bench bench = Bench.of(Setup.of(chip).withBus(bus)).pace(Time.us(2.5)).pass(Time.ms(40));
    int functionSet = bus == M6800_4 ? 0x28 : 0x38;
    if (bus == M6800_4) {
      bench.nibble(0x3).pass(Time.us(37));
    }
    sendAndWait(bench, functionSet, functionSet, 0x0C, 0x01, 0x06);
    return bench;
  }

  private static void sendAndWait(Bench bench, int... codes) {
    for (int code : codes) {
      bench.command(code).pass(Time.us(code == 0x01 ? 1_520 : 37));
    }
  }

  private static void assertShows(Bench bench, String... rows) {
    Screen screen = bench.screen();
    assertThat(IntStream.range(0, rows.length).mapToObj(row -> withCursor(screen, row)))
        .containsExactly(rows);
  }

  private static String withCursor(Screen screen, int row) {
    StringBuilder text = new StringBuilder(screen.text().get(row));
    int underline = screen.dots().get(8 * row + 7).indexOf("#####");
    return (underline < 0 ? text : text.insert(underline / 5, '_')).toString().stripTrailing();
  }
}
