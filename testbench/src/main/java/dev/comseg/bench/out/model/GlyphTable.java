package dev.comseg.bench.out.model;

import static dev.comseg.bench.profile.DotMap.CELL_HEIGHT;
import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;
import static dev.comseg.bench.profile.DotMap.TALL_CELL_HEIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Trait;
import dev.comseg.chips.font.CharacterRom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the ROM reads each of its own glyphs as, for the model to turn dots back into text. */
final class GlyphTable {
  static final int NO_GLYPH = '▒';

  private static final int CODES = 256;
  private static final int ALL_LIT = (1 << CELL_WIDTH) - 1;

  /** A font is a bit of a mask: one for each table, and this much higher for 5 x 10. */
  private static final int TALL = 4;

  private final CharacterRom rom;
  private final boolean mixesTables;

  /** For the dots of a cell, each character that they show, with the fonts in which they do. */
  private final Map<Long, Map<Integer, Integer>> cells = new TreeMap<>();

  private GlyphTable(CharacterRom rom, Datasheet chip) {
    this.rom = rom;
    mixesTables = chip.has(Trait.MIXED_FONTS);
  }

  /** Returns the items of a case statement. */
  static String of(CharacterRom rom, Datasheet chip) {
    GlyphTable table = new GlyphTable(rom, chip);
    table.addFonts(CELL_HEIGHT);
    if (chip.has(Trait.TALL_FONT)) {
      table.addFonts(TALL_CELL_HEIGHT);
    }
    return table.items();
  }

  /** Returns a character's UTF-8. Icarus would extend the sign of a string beyond ASCII. */
  static String literal(int character) {
    String text = Character.toString(character);
    return character <= '~'
        ? ModelText.string(text)
        : "'h" + HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  private void addFonts(int height) {
    for (int selected = 0; selected < rom.tables().size(); selected++) {
      for (int table = 0; table < rom.tables().size(); table++) {
        for (int code = 0; code < CODES && (mixesTables || table == selected); code++) {
          add(table, code, height, selected);
        }
      }
    }
  }

  private void add(int table, int code, int height, int selected) {
    int[] rows = new int[height];
    for (int row = 0; row < height; row++) {
      rows[row] = rom.dots(table, code, row);
    }
    add(rows, selected);
    // The model takes a cursor away and looks again, which fails where the glyph has dots there.
    if (rows[height - 1] != 0) {
      rows[height - 1] = ALL_LIT;
      add(rows, selected);
    }
  }

  private void add(int[] rows, int selected) {
    int character =
        mixesTables ? rom.recognise(rows, selected) : rom.recogniseOnlyIn(rows, selected);
    long dots = 0;
    for (int row = 0; row < TALL_CELL_HEIGHT; row++) {
      dots = dots << CELL_WIDTH | (row < rows.length ? rows[row] : 0);
    }
    if (character != NO_GLYPH) {
      int font = 1 << (selected + (rows.length == CELL_HEIGHT ? 0 : TALL));
      cells
          .computeIfAbsent(dots, unused -> new TreeMap<>())
          .merge(character, font, (a, b) -> a | b);
    }
  }

  private String items() {
    StringBuilder items = new StringBuilder();
    cells.forEach(
        (dots, characters) -> {
          List<String> choices = new ArrayList<>();
          characters.forEach(
              (character, fonts) ->
                  choices.add(
                      "if (font & 8'h%02x) glyph = %s;".formatted(fonts, literal(character))));
          items.append("        55'h%014x: %s\n".formatted(dots, String.join(" else ", choices)));
        });
    return items.toString();
  }
}
