package dev.comseg.bench.board.panel;

import static dev.comseg.bench.profile.DotMap.CELL_HEIGHT;
import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;
import static dev.comseg.bench.profile.DotMap.TALL_CELL_HEIGHT;

import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.font.FontTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads dots back as text, by matching glyphs.
 *
 * @param table settles which character is meant where two look the same
 * @param mixesTables each character may come from another table, as on the RW1067
 * @param tall the frame had 11 lines, so it holds one row of the 5 x 10 font
 */
record TextReader(CharacterRom font, FontTable table, boolean mixesTables, boolean tall) {
  List<String> read(List<String> dots) {
    List<String> text = new ArrayList<>();
    for (int row = 0; row < dots.size() / CELL_HEIGHT; row++) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x + CELL_WIDTH <= dots.get(0).length(); x += CELL_WIDTH) {
        boolean underTallRow = tall && row % 2 == 1;
        line.appendCodePoint(underTallRow ? ' ' : character(dots, x, row * CELL_HEIGHT));
      }
      text.add(line.toString());
    }
    return List.copyOf(text);
  }

  private int character(List<String> dots, int left, int top) {
    int[] rows = new int[tall ? TALL_CELL_HEIGHT : CELL_HEIGHT];
    for (int y = 0; y < rows.length; y++) {
      for (int x = left; x < left + CELL_WIDTH; x++) {
        rows[y] = rows[y] << 1 | (dots.get(top + y).charAt(x) == '#' ? 1 : 0);
      }
    }
    return mixesTables ? font.recognise(rows, table.ft()) : font.recogniseOnlyIn(rows, table.ft());
  }
}
