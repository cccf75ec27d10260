package dev.comseg.bench.chips;

import static dev.comseg.bench.Bus.M6800_8;
import static dev.comseg.bench.chips.Rw1067Boards.ALPHABET;
import static dev.comseg.bench.chips.Rw1067Boards.fourLines;
import static dev.comseg.bench.chips.Rw1067Boards.lcd;
import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The address counter, the data register, and where an address shows. */
class Rw1067AddressTest {
  @Test
  void figure2PutsTwoLinesAt00And40AndShiftsEachAsARingOf40() {
    String second = new StringBuilder(ALPHABET).reverse().toString();
    Bench bench = lcd().text(ALPHABET).command(0xC0).text(second);

    assertThat(bench.screen().text()).containsExactly("ABCDEFGHIJKLMNOP", "onmkjihgfedcbaZY");
    assertThat(bench.command(0x18).screen().text())
        .containsExactly("BCDEFGHIJKLMNOPQ", "nmkjihgfedcbaZYX");
    assertThat(bench.command(0x1C, 0x1C).screen().text())
        .containsExactly("oABCDEFGHIJKLMNO", "AonmkjihgfedcbaZ");
  }

  @Test
  void figure3PutsFourLinesAt00To60AndShiftsEachAsARingOf20() {
    Bench bench = fourLines();
    for (int line = 0; line < 4; line++) {
      bench.command(0x80 + 0x20 * line).text(ALPHABET.substring(line, line + 20));
    }

    assertThat(bench.screen().text())
        .containsExactly(
            "ABCDEFGHIJKLMNOP", "BCDEFGHIJKLMNOPQ", "CDEFGHIJKLMNOPQR", "DEFGHIJKLMNOPQRS");
    assertThat(bench.command(0x1C).screen().text())
        .containsExactly(
            "TABCDEFGHIJKLMNO", "UBCDEFGHIJKLMNOP", "VCDEFGHIJKLMNOPQ", "WDEFGHIJKLMNOPQR");
  }

  @ParameterizedTest
  @CsvSource({"16x2, 40, 0x18", "16x2, 40, 0x1C", "16x4, 20, 0x18", "16x4, 20, 0x1C"})
  void aLineShiftedByItsLengthIsBackAgain(String panel, int length, int shift) {
    Bench bench = lcd(M6800_8, panel).text("round");

    for (int turn = 0; turn < 4; turn++) {
      IntStream.range(0, length).forEach(step -> bench.command(shift));
      assertThat(bench.screen().row(1)).isEqualTo("round");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, 0x13, 0x14", "16x2, 0x1F, 0x20", "16x2, 0x27, 0x40", "16x2, 0x67, 0x00",
    "16x4, 0x13, 0x20", "16x4, 0x33, 0x40", "16x4, 0x53, 0x60", "16x4, 0x73, 0x00"
  })
  void theEndOfALineAdjoinsTheStartOfTheNext(String panel, int before, int after) {
    Bench bench = lcd(M6800_8, panel).command(0x80 | before);

    assertThat(bench.text("a").status()).isEqualTo(after);
    assertThat(bench.command(0x10).status()).isEqualTo(before);
    assertThat(bench.command(0x14).status()).isEqualTo(after);
    bench.command(0x04).read(1);
    assertThat(bench.status()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"16x2", "16x4"})
  void ddramHolds80Characters(String panel) {
    int[] bytes = IntStream.range(0, 80).map(i -> 0xFF - 3 * i).toArray();
    Bench bench = lcd(M6800_8, panel).data(bytes);

    assertThat(bench.command(0x80).read(80)).isEqualTo(Arrays.stream(bytes).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource({"0x30, 64", "0x34, 16"})
  void cgramHolds64WholeBytesAndSegram16(int functionSet, int words) {
    int[] bytes = IntStream.range(0, words).map(i -> 0xFF - 3 * i).toArray();
    Bench bench = lcd().command(functionSet, 0x40).data(bytes);

    assertThat(bench.command(0x40).read(words)).isEqualTo(Arrays.stream(bytes).boxed().toList());
    assertThat(bench.command(0x30, 0x04, functionSet, 0x42).read(2))
        .containsExactly(bytes[2], bytes[1]);
  }

  @Test
  void theThreeRamsAreApart() {
    Bench bench = lcd().data(1).command(0x40).data(2).command(0x34, 0x70).data(3);

    assertThat(bench.command(0x40).read(1)).containsExactly(3);
    assertThat(bench.command(0x30, 0x40).read(1)).containsExactly(2);
    assertThat(bench.command(0x80).read(1)).containsExactly(1);
  }

  @Test
  void theFirstReadAfterAWriteIsStaleAndTheSecondRight() {
    Bench bench = lcd().text("abcd").command(0x80).text("X");

    assertThat(bench.read(3)).containsExactly((int) 'X', (int) 'c', (int) 'd');
  }

  @Test
  void aCursorShiftFetchesLikeASetAddress() {
    assertThat(lcd().text("abc").command(0x10, 0x10).read(2)).containsExactly((int) 'b', (int) 'c');
  }

  @Test
  void aDisplayShiftLeavesTheAddressCounter() {
    assertThat(lcd().command(0xC5, 0x18, 0x18, 0x1C).status()).isEqualTo(0x45);
  }
}
