package dev.comseg.chips.font;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DumpTest {
  /** Stands for the files that users have stored: never change it to suit the reader. */
  private static final String FORMAT_1 =
      """
      // Café sign
      comseg-cgrom 1
      glyph 0 41  01 0x02 4 1f  // hex
      glyph 0 00  1F

      glyph 3 0xff
      #....
      .#..#
      """;

  private static CharacterRom load(String text) {
    return CharacterRom.load(text.getBytes(UTF_8), "rom.txt");
  }

  private static void assertIsFormat1Sample(CharacterRom rom) {
    int[] expected = Cells.everyRow(CharacterRom.builtIn());
    System.arraycopy(Arrays.copyOf(Cells.hex("01 02 04 1F"), 16), 0, expected, 0x041 * 16, 16);
    System.arraycopy(Arrays.copyOf(Cells.hex("10 09"), 16), 0, expected, 0x3FF * 16, 16);
    assertThat(Cells.everyRow(rom)).isEqualTo(expected);
  }

  @Test
  void textDumpReplacesItsGlyphsAndKeepsTheRest() {
    int[] before = Cells.everyRow(CharacterRom.builtIn());

    assertIsFormat1Sample(load(FORMAT_1));
    assertThat(Cells.everyRow(CharacterRom.builtIn())).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void howAnEditorSavedItMakesNoDifference(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\n")) {
        String text = mark + FORMAT_1.strip().toUpperCase(Locale.ROOT).replace("\n", lineEnd);
        assertIsFormat1Sample(CharacterRom.load(text.getBytes(Charset.forName(charset)), "rom"));
      }
    }
  }

  @Test
  void textOfARawDumpsSizeIsStillText() {
    assertIsFormat1Sample(load(FORMAT_1 + "\n".repeat(2048 - FORMAT_1.getBytes(UTF_8).length)));
  }

  @ParameterizedTest
  @CsvSource({"1,8", "1,16", "4,8", "4,16"})
  void rawDumpIsRecognisedByItsSize(int tables, int rows) {
    byte[] file = randomRows(tables * 256 * rows);
    file[0] = (byte) 0xFF; // Unprogrammed bytes under the CGRAM codes do no harm.

    CharacterRom rom = CharacterRom.load(file, "rom.bin");

    for (int glyph = 0; glyph < 1024; glyph++) {
      int code = glyph % 256;
      int[] expected = new int[16];
      for (int row = 0; row < rows && code >= 16; row++) {
        expected[row] = file[(tables == 1 ? code : glyph) * rows + row];
      }
      assertThat(Cells.of(rom, glyph / 256, code, 16)).isEqualTo(expected);
    }
  }

  @Test
  void toTextGivesEveryGlyphAndLoadsBack() {
    for (CharacterRom rom :
        List.of(CharacterRom.builtIn(), CharacterRom.load(randomRows(16384), "rom.bin"))) {
      assertThat(rom.toText().lines().filter(line -> line.startsWith("glyph"))).hasSize(4 * 240);
      assertThat(Cells.everyRow(load(rom.toText()))).isEqualTo(Cells.everyRow(rom));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\" | 1: not a character ROM",
        "glyph 0 41 00 | 1: not a character ROM",
        "comseg-cgrom 2 | 1: this release reads only format 1",
        "comseg-cgrom 1,,1F | 3: expected 'glyph'",
        "comseg-cgrom 1,glyph 0 | 2: expected 'glyph'",
        "comseg-cgrom 1,glyph 10 41 00 | 2: '10' is not a table",
        "comseg-cgrom 1,glyph 0 100 00 | 2: '100' is not a code",
        "comseg-cgrom 1,glyph 0 41,glyph 0 42 00 | 2: this glyph has no rows",
        "comseg-cgrom 1,glyph 0 41,00,20 | 4: '20' is not a row",
        "comseg-cgrom 1,glyph 0 41,.##. | 3: '.##.' is not a row",
        "comseg-cgrom 1,glyph 0 41,00001 | 3: '00001' is not a row",
        "comseg-cgrom 1,glyph 0 41,0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0,0 | 4: a glyph has at most 16",
        "comseg-cgrom 1,glyph 0 41 00,glyph 0 41 01 | 3: line 2 already gave this glyph"
      })
  void badTextNamesLineCauseAndRemedy(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(lines.replace(",", "\r\n")))
        .withMessageStartingWith("rom.txt:" + message)
        .withMessageContaining("; ");
  }

  @Test
  void rawRowWiderThanFiveDotsIsRefused() {
    byte[] file = new byte[2048];
    file[0x41 * 8 + 1] = (byte) 0x88;

    assertThatIllegalArgumentException()
        .isThrownBy(() -> CharacterRom.load(file, "rom.bin"))
        .withMessageStartingWith("rom.bin: byte 0x0209 (code 41) is 88, wider than five dots; ");
  }

  @Test
  void fileMayReachTheLimitButNotPassIt() {
    String full = "comseg-cgrom 1" + " ".repeat(CharacterRom.MAX_FILE_BYTES - 14);

    assertThat(Cells.everyRow(load(full))).isEqualTo(Cells.everyRow(CharacterRom.builtIn()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(full + " "))
        .withMessageContaining("1 MiB limit");
  }

  @Test
  void mutatedDumpLoadsOrIsRefusedInOneCleanLine() {
    var random = new Random(1);
    List<byte[]> seeds =
        List.of(
            FORMAT_1.getBytes(UTF_8),
            FORMAT_1.getBytes(Charset.forName("UTF-16")),
            randomRows(2048));
    int runs = 3000;
    int refused = 0;
    for (int run = 0; run < runs; run++) {
      byte[] file = mutate(seeds.get(run % seeds.size()), random);
      CharacterRom rom;
      try {
        rom = CharacterRom.load(file, "rom");
      } catch (IllegalArgumentException e) {
        assertThat(e.getMessage()).matches("rom(:\\d+)?: [ -~]{1,100}; [ -~]+");
        refused++;
        continue;
      }
      assertThat(Arrays.stream(Cells.everyRow(rom)).allMatch(row -> row >>> 5 == 0)).isTrue();
    }
    assertThat(refused).isStrictlyBetween(runs / 10, runs * 9 / 10);
  }

  private static byte[] mutate(byte[] seed, Random random) {
    int length = random.nextInt(4) == 0 ? 1 + random.nextInt(seed.length) : seed.length;
    byte[] file = Arrays.copyOf(seed, length);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      file[random.nextInt(length)] =
          random.nextBoolean() ? (byte) random.nextInt() : seed[random.nextInt(seed.length)];
    }
    return file;
  }

  private static byte[] randomRows(int length) {
    var random = new Random(length);
    byte[] rows = new byte[length];
    for (int i = 0; i < length; i++) {
      rows[i] = (byte) random.nextInt(32);
    }
    return rows;
  }
}
