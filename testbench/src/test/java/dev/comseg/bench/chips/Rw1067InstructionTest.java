package dev.comseg.bench.chips;

import static dev.comseg.bench.chips.Rw1067Boards.ALPHABET;
import static dev.comseg.bench.chips.Rw1067Boards.cell;
import static dev.comseg.bench.chips.Rw1067Boards.fourLines;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Time;
import dev.comseg.chips.font.CharacterRom;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The instruction table, row by row. */
class Rw1067InstructionTest {
  @ParameterizedTest
  @ValueSource(ints = {0x30, 0x34})
  void clearBlanksReturnsHomeAndCountsUpWhateverReIs(int functionSet) {
    Bench bench = lcd().text(ALPHABET + ALPHABET).command(0x04, 0x18, 0x45);

    bench.command(functionSet, 0x01).text("ab");

    assertThat(bench.screen().text()).containsExactly("ab" + " ".repeat(14), " ".repeat(16));
    assertThat(bench.command(0x30, 0x82).read(78)).containsOnly(0x20);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x02, 0x03})
  void returnHomeUndoesTheShiftAndKeepsTheText(int home) {
    Bench bench = lcd().text("home").command(0x18, 0x18, home);

    assertThat(bench.status()).isZero();
    assertThat(bench.screen().row(1)).isEqualTo("home");
  }

  @ParameterizedTest
  @CsvSource({"0x04, '   cba'", "0x05, '      cba'", "0x06, '     abc'", "0x07, '  abc'"})
  void entryModeMovesTheCursorOrTheDisplay(int mode, String row) {
    assertThat(lcd().command(0x85, mode).text("abc").screen().row(1)).isEqualTo(row);
  }

  @Test
  void onlyAWriteToDdramShiftsTheDisplay() {
    Bench bench = lcd().text("still").command(0x07, 0x80);

    bench.read(2);
    bench.command(0x40).data(1).command(0x34, 0x40).data(1);

    assertThat(bench.screen().row(1)).isEqualTo("still");
  }

  @Test
  void displayOffKeepsTheText() {
    Bench bench = lcd().text("kept").command(0x34, 0x40).data(0x1F).command(0x30);

    Screen off = bench.command(0x08).screen();

    assertThat(off.dots() + off.icons()).doesNotContain("#");
    assertThat(bench.command(0x0C).screen().row(1)).isEqualTo("kept");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void table5GivesEachLineItsShiftEnable(int shifted) {
    Bench bench = fourLines().text(ALPHABET.substring(0, 20).repeat(4));

    bench.command(0x32, 0x34, 0x10 | 1 << (shifted - 1), 0x32, 0x18);

    Screen screen = bench.screen();
    for (int row = 1; row <= 4; row++) {
      assertThat(screen.row(row)).startsWith(row == shifted ? "BCD" : "ABC");
    }
  }

  @Test
  void aWriteWithSShiftsOnlyTheEnabledLines() {
    Bench bench = lcd().text("top").command(0x32, 0x34, 0x12, 0x32, 0xC5, 0x07).text("ab");

    assertThat(bench.screen().text()).map(String::stripTrailing).containsExactly("top", "   ab");
  }

  @Test
  void noLineIsEnabledAfterReset() {
    assertThat(lcd().text("stays").command(0x32, 0x18).screen().row(1)).isEqualTo("stays");
  }

  @Test
  void resetUndoesTheShiftOfEveryLine() {
    Bench bench = fourLines().command(0x18).reset().pass(Time.ms(50));

    bench.command(0x34, 0x09, 0x30, 0x0C); // four lines, with no Clear or Home
    for (int line = 0; line < 4; line++) {
      bench.command(0x80 + 0x20 * line).data('1' + line);
    }

    assertThat(List.of(1, 2, 3, 4)).map(bench.screen()::row).containsExactly("1", "2", "3", "4");
  }

  @Test
  void eachCharacterKeepsTheBankThatItWasWrittenIn() {
    int code = 0xC6;
    Bench bench = lcd().command(0x34);
    for (int bank = 0; bank < 4; bank++) {
      bench.command(0x1C | bank).data(code);
    }

    Screen screen = bench.screen();
    assertThat(IntStream.range(0, 4).mapToObj(bank -> glyph(bank, code)).toList())
        .isEqualTo(IntStream.range(0, 4).mapToObj(column -> cell(screen, column)).toList())
        .isNotEqualTo(Collections.nCopies(4, glyph(3, code)));
  }

  @Test
  void dcChoosesBetweenShiftEnableAndCodeBank() {
    Bench bench = lcd().command(0x32, 0x34, 0x12).data(0xC6);

    assertThat(cell(bench.screen(), 0)).isEqualTo(glyph(0, 0xC6)).isNotEqualTo(glyph(2, 0xC6));
  }

  @Test
  void cgramExistsInBank0Only() {
    Bench bench = lcd().command(0x40).data(0x15, 0x0A, 0x15).command(0x80).data(0);

    Screen screen = bench.command(0x34, 0x11).data(0).screen();

    assertThat(cell(screen, 0)).startsWith(0x15, 0x0A, 0x15);
    assertThat(cell(screen, 1)).isEqualTo(glyph(1, 0));
  }

  @Test
  void revTurnsEveryDot() {
    Bench bench = lcd().text("Rev").command(0x34, 0x40).data(0x15);
    Screen normal = bench.screen();

    Screen reversed = bench.command(0x31).screen();

    assertThat(reversed.dots())
        .isEqualTo(normal.dots().stream().map(Rw1067InstructionTest::turned).toList());
    assertThat(reversed.icons()).isEqualTo(turned(normal.icons()));
  }

  @Test
  void bidSendsSeg1ToSeg80() {
    Bench bench = lcd().text("Mirror").command(0x34, 0x40).data(0x19);
    Screen normal = bench.screen();

    Screen mirrored = bench.command(0x07).screen();

    assertThat(mirrored.dots())
        .isEqualTo(
            normal.dots().stream()
                .map(row -> new StringBuilder(row).reverse().toString())
                .toList());
    assertThat(mirrored.icons()).isEqualTo(".".repeat(75) + "#..##");
    assertThat(bench.command(0x05).screen().dots()).as("DB1 must be 1").isEqualTo(mirrored.dots());
    assertThat(bench.command(0x06).screen().dots()).isEqualTo(normal.dots());
  }

  @Test
  void theSameCodesMeanOtherThingsWhileReIs1() {
    Bench bench = lcd().text("ab").command(0x34, 0x02, 0x04, 0x08, 0x18, 0x85, 0x30);

    assertThat(bench.text("cd").screen().row(1)).isEqualTo("abcd");
  }

  @Test
  void aFunctionSetWithReLeavesDcAndRev() {
    Bench bench = lcd().command(0x31, 0x34);

    assertThat(cell(bench.screen(), 0)).containsOnly(0x1F);
  }

  private static List<Integer> glyph(int bank, int code) {
    return IntStream.range(0, 8)
        .mapToObj(row -> CharacterRom.builtIn().dots(bank, code, row))
        .toList();
  }

  private static String turned(String dots) {
    return dots.replace('#', 'x').replace('.', '#').replace('x', '.');
  }
}
