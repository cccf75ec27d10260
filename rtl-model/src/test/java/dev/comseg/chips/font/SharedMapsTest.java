package dev.comseg.chips.font;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables against the character maps that were labelled from the datasheet's figures. */
class SharedMapsTest {
  private static final int[] CHEQUERBOARD = Cells.hex("15 0A 15 0A 15 0A 15 00");

  private record Entry(int code, OptionalInt character, String description, boolean tall) {}

  private static List<Entry> entries(FontTable table) throws IOException {
    String name =
        FontTable.MASKS.contains(table)
            ? "charmaps/hd44780-" + table.title().toLowerCase(Locale.ROOT) + ".tsv"
            : "charmaps/ws0010-ft" + (table.ft() >> 1) + (table.ft() & 1) + ".tsv";
    List<Entry> entries = new ArrayList<>();
    for (String line : Files.readAllLines(Outside.shared(name))) {
      String[] fields = line.split("\t", -1);
      OptionalInt character =
          fields[1].equals("-")
              ? OptionalInt.empty()
              : OptionalInt.of(Integer.parseInt(fields[1].substring(2), 16));
      entries.add(
          new Entry(
              Integer.parseInt(fields[0], 16), character, fields[3], fields[4].equals("5x10")));
    }
    assertThat(entries).hasSize(240);
    return entries;
  }

  @ParameterizedTest
  @CsvSource({
    "0,ENGLISH_JAPANESE",
    "1,WESTERN_EUROPEAN_1",
    "2,ENGLISH_RUSSIAN",
    "3,WESTERN_EUROPEAN_2",
    "0,A00",
    "0,A02"
  })
  void everyCodeHoldsItsCharacterWhichEncodesAsItsLowestCode(int ft, FontTable table)
      throws IOException {
    assertThat(CharacterRom.of(table).tables().get(ft)).isEqualTo(table);
    Map<Integer, Integer> lowest = new HashMap<>();
    for (Entry entry : entries(table)) {
      assertThat(table.characterAt(entry.code())).as("%s", entry).isEqualTo(entry.character());
      entry.character().ifPresent(character -> lowest.putIfAbsent(character, entry.code()));
    }
    lowest.forEach(
        (character, code) -> {
          assertThat(table.encode(character)).hasValue(code);
          assertThat(table.encode(Character.toString(character))).containsExactly(code.byteValue());
        });
  }

  @ParameterizedTest
  @EnumSource
  void onlyBlanksAreDarkAndOnlyUnidentifiedCodesShowThePlaceholder(FontTable table)
      throws IOException {
    for (Entry entry : entries(table)) {
      int[] cell = Cells.builtIn(table, entry.code(), 8);
      assertThat(Arrays.equals(cell, new int[8]))
          .as("%s is dark", entry)
          .isEqualTo(entry.code() == ' ' || entry.description().equals("blank"));
      assertThat(Arrays.equals(cell, CHEQUERBOARD))
          .as("%s is the placeholder", entry)
          .isEqualTo(entry.description().contains("not identified"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void onlyTallGlyphsTheBlockAndA02ReachTheCursorRow(FontTable table) throws IOException {
    for (Entry entry : entries(table)) {
      boolean full = table == FontTable.A02 || entry.character().equals(OptionalInt.of('█'));
      int height = entry.tall() ? 10 : full ? 8 : 7;
      int[] rows = Cells.builtIn(table, entry.code(), 16);
      assertThat(Arrays.copyOfRange(rows, height, 16)).as("%s", entry).containsOnly(0);
    }
  }
}
