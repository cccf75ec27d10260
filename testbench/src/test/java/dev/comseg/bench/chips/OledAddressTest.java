package dev.comseg.bench.chips;

import static dev.comseg.bench.chips.OledBenches.bytes;
import static dev.comseg.bench.chips.OledBenches.ready;
import static dev.comseg.bench.chips.OledBenches.underlinedCells;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import dev.comseg.bench.chips.OledBenches.OnBothChips;
import java.util.ArrayList;
import java.util.List;

/** The datasheets' address maps and worked examples, which the two chips share. */
class OledAddressTest {
  private static final int SHIFT_LEFT = 0x18;
  private static final int SHIFT_RIGHT = 0x1C;

  @OnBothChips
  void oneLineIsARingOf128Cells(Chip chip) {
    Bench bench = ready(chip, "8x1");
    int[] positions = {1, 2, 3, 4, 5, 6, 7, 8};

    assertShows(bench, positions, "00 01 02 03 04 05 06 07");
    assertShows(bench.command(SHIFT_LEFT), positions, "01 02 03 04 05 06 07 08");
    assertShows(bench.command(0x02, SHIFT_RIGHT), positions, "7F 00 01 02 03 04 05 06");
  }

  @OnBothChips
  void twoLinesAreRingsOf64ThatShiftTogether(Chip chip) {
    Bench bench = ready(chip, "20x2");
    int[] positions = {1, 2, 3, 4, 18, 19, 20};

    assertShows(bench, positions, "00 01 02 03 11 12 13", "40 41 42 43 51 52 53");
    bench.command(SHIFT_LEFT);
    assertShows(bench, positions, "01 02 03 04 12 13 14", "41 42 43 44 52 53 54");
    bench.command(0x02, SHIFT_RIGHT);
    assertShows(bench, positions, "3F 00 01 02 10 11 12", "7F 40 41 42 50 51 52");
  }

  @OnBothChips
  void aSlaveShowsPositions21To40AndShiftsWithItsMaster(Chip chip) {
    Bench bench = ready(chip, "40x2");
    int[] positions = {1, 2, 19, 20, 21, 22, 39, 40};

    assertShows(bench, positions, "00 01 12 13 14 15 26 27", "40 41 52 53 54 55 66 67");
    bench.command(SHIFT_LEFT);
    assertShows(bench, positions, "01 02 13 14 15 16 27 28", "41 42 53 54 55 56 67 68");
    bench.command(0x02, SHIFT_RIGHT);
    assertShows(bench, positions, "3F 00 11 12 13 14 25 26", "7F 40 51 52 53 54 65 66");
  }

  @OnBothChips
  void incrementingWithShiftMovesTheTextLeftPastAStillCursor(Chip chip) {
    Bench bench = ready(chip, "16x2").text("  1234").command(0x0E, 0x07);

    assertTyping(bench, 6, " 1234A ", "1234AB ", "234ABC ", "34ABCD ");
  }

  @OnBothChips
  void decrementingWithShiftMovesTheTextRightPastAStillCursor(Chip chip) {
    Bench bench = ready(chip, "16x2").text("1234").command(0x0E, 0x05);

    assertTyping(bench, 4, " 1234A ", "  123BA", "   12CB", "    1DC");
  }

  @OnBothChips
  void theAddressCounterCountsPlainlyInSevenBits(Chip chip) {
    Bench bench = ready(chip, "16x2");

    assertThat(bench.command(0x80 | 0x39).status()).isEqualTo(0b0111001);
    assertThat(bench.command(0x80 | 0x27).text("x").status()).isEqualTo(0x28);
    assertThat(bench.command(0x80 | 0x3F).text("x").status()).isEqualTo(0x40);
    assertThat(bench.command(0x80 | 0x7F).text("x").status()).isEqualTo(0x00);
    assertThat(bench.command(0x04).text("x").status()).isEqualTo(0x7F);
  }

  @OnBothChips
  void aCursorShiftStepsTheAddressAndADisplayShiftCarriesTheCursorAlong(Chip chip) {
    Bench bench = ready(chip, "16x2").command(0x0E, 0x85);

    assertThat(bench.command(0x14).status()).isEqualTo(6);
    assertThat(bench.command(0x10, 0x10).status()).isEqualTo(4);
    assertThat(bench.command(SHIFT_RIGHT).status()).isEqualTo(4);
    assertThat(underlinedCells(bench.screen(), 7)).containsExactly(5);
  }

  @OnBothChips
  void noAddressIsTakenForAnotherInstructionAsWell(Chip chip) {
    Bench bench = ready(chip, "16x2").text("abc");
    List<String> before = bench.screen().dots();

    for (int code = 0x40; code <= 0xFF; code++) {
      assertThat(bench.command(code).screen().dots()).as("%02X", code).isEqualTo(before);
    }
  }

  @OnBothChips
  void returnHomeUndoesTheShiftAndKeepsTheText(Chip chip) {
    Bench bench = ready(chip, "16x2").text("abc").command(SHIFT_RIGHT, SHIFT_RIGHT, 0x45, 0x02);

    assertThat(bench.status()).isZero();
    assertThat(bench.text("X").screen().row(1)).isEqualTo("Xbc");
  }

  @OnBothChips
  void neitherAReadNorACgramWriteShiftsTheDisplay(Chip chip) {
    Bench bench = ready(chip, "16x2").text("abc").command(0x07, 0x80);

    bench.read(2);
    bench.command(0x40).data(0x1F);

    assertThat(bench.screen().row(1)).isEqualTo("abc");
  }

  /** Writes a letter at each address, and looks for them at the display positions. */
  private static void assertShows(Bench bench, int[] positions, String... addressesOfEachRow) {
    bench.command(0x80).text(" ".repeat(128));
    List<String> expected = new ArrayList<>();
    char letter = 'A';
    for (String addresses : addressesOfEachRow) {
      char[] row = " ".repeat(positions[positions.length - 1]).toCharArray();
      for (int i = 0; i < positions.length; i++, letter++) {
        bench.command(0x80 | bytes(addresses)[i]).data(letter);
        row[positions[i] - 1] = letter;
      }
      expected.add(new String(row));
    }
    assertThat(bench.screen().text()).isEqualTo(expected);
  }

  private static void assertTyping(Bench bench, int cursorColumn, String... afterEachLetter) {
    for (int i = 0; i < afterEachLetter.length; i++) {
      Screen screen = bench.data('A' + i).screen();
      assertThat(screen.text().get(0)).startsWith(afterEachLetter[i]);
      assertThat(underlinedCells(screen, 7)).containsExactly(cursorColumn);
    }
  }
}
