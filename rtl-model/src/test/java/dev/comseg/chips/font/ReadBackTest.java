package dev.comseg.chips.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadBackTest {
  private static final CharacterRom ROM = CharacterRom.builtIn();

  /** The only characters that share both a drawing and a table. */
  private static final Map<Integer, Integer> TWINS =
      Map.of((int) 'Ё', (int) 'Ë', (int) 'ё', (int) 'ë');

  @Test
  void asciiGlyphsDifferAboveTheCursorRowAndLeaveItDark() {
    int table = FontTable.WESTERN_EUROPEAN_2.ft();
    List<String> glyphs =
        IntStream.rangeClosed(' ', '~')
            .mapToObj(code -> Arrays.toString(Cells.builtIn(table, code, 7)))
            .toList();

    assertThat(glyphs).doesNotHaveDuplicates();
    assertThat(IntStream.rangeClosed(' ', '~').map(code -> ROM.dots(table, code, 7)))
        .containsOnly(0);
  }

  @ParameterizedTest
  @EnumSource
  void everyGlyphReadsBackInBothHeightsWithAndWithoutTheCursor(FontTable table) {
    for (int code = 0x10; code <= 0xFF; code++) {
      for (int height : new int[] {8, 11}) {
        int[] cell = Cells.builtIn(table, code, height);
        int own = table.characterAt(code).orElse(Arrays.equals(cell, new int[height]) ? ' ' : '▒');
        int expected = table == FontTable.ENGLISH_RUSSIAN ? TWINS.getOrDefault(own, own) : own;

        // In A02 the cursor hides the last row of a letter, and makes an E of an F.
        boolean hides = table == FontTable.A02 && height == 8;

        assertThat(hides ? List.of(cell) : List.of(cell, Cells.underlined(cell)))
            .extracting(shown -> CharacterRom.of(table).recognise(shown, table.ft()))
            .as("code %02X in %d rows", code, height)
            .containsOnly(expected);
      }
    }
  }

  @Test
  void a02SetsItsLettersOneRowLowerAndItsAccentsAbove() {
    int[] high = Cells.builtIn(FontTable.A00, 'A', 7);
    int[] low = Cells.builtIn(FontTable.A02, 'A', 8);

    assertThat(low[0]).isZero();
    assertThat(Arrays.copyOfRange(low, 1, 8)).isEqualTo(high);
    assertThat(Cells.builtIn(FontTable.A02, 0xC4, 8)[0]).as("the dots of Ä").isNotZero();
    assertThat(CharacterRom.of(FontTable.A02).recognise(Cells.underlined(low), 0)).isEqualTo('A');
  }

  @Test
  void preferredTableDecidesBetweenLookAlikesAndOthersFillItsGaps() {
    int[] gamma = Cells.builtIn(3, 0xD4, 8);

    assertThat(ROM.recognise(gamma, 3)).isEqualTo('Γ');
    assertThat(ROM.recognise(gamma, 2)).isEqualTo('Г');
    assertThat(ROM.recognise(Cells.builtIn(2, 0xA3, 8), 0)).isEqualTo('Ж');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00 0A 1F 1F 1F 0E 04 00", // heart
        "04 0E 1F 04 04 04 04 00", // arrow
        "00 00 0A 00 00 11 0E 00", // smile
        "00 00 0A 00 00 00 0E 11", // frown
        "04 0A 04 04 0E 15 04 0A", // arms down
        "04 0A 04 15 0E 04 04 0A" // arms up
      })
  void commonCgramPatternsAreNoCharacter(String rows) {
    for (int table = 0; table < 4; table++) {
      assertThat(ROM.recognise(Cells.hex(rows), table)).isEqualTo('▒');
      assertThat(ROM.recognise(Cells.underlined(Cells.hex(rows)), table)).isEqualTo('▒');
    }
  }

  @Test
  void cgramCodesAreDark() {
    for (int table = 0; table < 4; table++) {
      for (int code = 0; code < 0x10; code++) {
        assertThat(Cells.builtIn(table, code, 16)).containsOnly(0);
      }
    }
  }

  @Test
  void dumpIsReadByItsOwnDotsAsciiFirstAndExactMatchesBeforeTheCursor() {
    String dump = "comseg-cgrom 1\nglyph 0 10 1 2\nglyph 0 41 1 2\nglyph 0 B1 1 2 0 0 0 0 0 1F";
    CharacterRom rom = CharacterRom.load(dump.getBytes(UTF_8), "rom.txt");

    assertThat(rom.recognise(Cells.hex("1 2 0 0 0 0 0 0"), 0)).isEqualTo('A');
    assertThat(rom.recognise(Cells.hex("1 2 0 0 0 0 0 1F"), 0)).isEqualTo('ｱ');
  }

  @Test
  void dumpOfOneTableIsNamedByTheSelectedTableAlone() {
    byte[] dump = new byte[2048];
    dump[0x5C * 8] = 1;
    dump[0x8B * 8] = 2;
    CharacterRom rom = CharacterRom.load(dump, "rom.bin");

    assertThat(rom.recognise(Cells.of(rom, 0, 0x5C, 8), 0)).isEqualTo('¥');
    assertThat(rom.recognise(Cells.of(rom, 3, 0x5C, 8), 3)).isEqualTo('\\');
    assertThat(rom.recognise(Cells.of(rom, 0, 0x8B, 8), 0)).isEqualTo('▒');
  }
}
