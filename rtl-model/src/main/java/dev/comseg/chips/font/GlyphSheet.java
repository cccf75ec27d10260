package dev.comseg.chips.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contents of glyphs.txt: bands of drawings side by side, under a line of their names. */
final class GlyphSheet {
  private final Map<String, byte[]> drawings = new HashMap<>();

  GlyphSheet(List<Line> lines) {
    byte[][] band = {};
    int row = 0;
    for (Line line : lines) {
      if (line.keyword().equals(":")) {
        band = startBand(line);
        row = 0;
      } else {
        draw(line, band, row++);
      }
    }
  }

  private byte[][] startBand(Line line) {
    List<String> names = line.wordsFrom(1);
    byte[][] band = new byte[names.size()][Layout.ROWS];
    for (int i = 0; i < band.length; i++) {
      if (drawings.put(names.get(i), band[i]) != null) {
        throw line.error(names.get(i) + " is drawn twice", "keep one drawing");
      }
    }
    return band;
  }

  private static void draw(Line line, byte[][] band, int row) {
    List<String> words = line.words();
    if (words.size() != band.length || row >= Layout.ROWS) {
      throw line.error("this row does not fit its band", "give each name one column of rows");
    }
    for (int i = 0; i < band.length; i++) {
      int dots = Dots.parse(words.get(i));
      if (dots == Dots.NOT_A_ROW) {
        throw line.error(words.get(i) + " is not a row", "write five of # and .");
      }
      band[i][row] = (byte) dots;
    }
  }

  /** Returns a ROM image with each drawing at the codes that name it. */
  byte[] layOut(CharacterMaps maps, List<FontTable> tables) {
    byte[] image = new byte[Layout.BYTES];
    for (FontTable table : tables) {
      for (int code = Layout.FIRST_ROM_CODE; code < Layout.CODES; code++) {
        String name = maps.glyphName(table.digit(), code);
        // A02 keeps its top row for accents, so its letters stand in the cursor's row.
        int top = table == FontTable.A02 && !name.endsWith(CharacterMaps.TALL) ? 1 : 0;
        int address = Layout.address(table.ft(), code);
        System.arraycopy(drawing(name, maps), 0, image, address + top, Layout.ROWS - top);
      }
    }
    return image;
  }

  private byte[] drawing(String name, CharacterMaps maps) {
    byte[] own = drawings.get(name);
    if (own != null) {
      return own;
    }
    for (String lookAlike : maps.lookAlikesOf(CharacterMaps.characterNamed(name))) {
      byte[] shared = drawings.get(lookAlike);
      if (shared != null) {
        return shared;
      }
    }
    throw new IllegalArgumentException("tables.txt names " + name + "; draw it in glyphs.txt");
  }
}
