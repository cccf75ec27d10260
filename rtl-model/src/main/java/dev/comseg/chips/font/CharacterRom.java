package dev.comseg.chips.font;

import java.util.List;
import java.util.Objects;

/** The dots of every code in the four font tables. Immutable. */
public final class CharacterRom {
  /** The largest file that {@link #load} takes. */
  public static final int MAX_FILE_BYTES = 1 << 20;

  private static final class BuiltIn {
    static final CharacterRom ROM =
        new CharacterRom(
            new GlyphSheet(Line.ofResource("glyphs.txt")).layOut(CharacterMaps.BUILT_IN));
  }

  private final byte[] image;

  private CharacterRom(byte[] image) {
    this.image = image;
  }

  /** Returns the ROM with our own glyphs. */
  public static CharacterRom builtIn() {
    return BuiltIn.ROM;
  }

  /**
   * Reads a raw or text dump, as docs/fonts.md describes them.
   *
   * @throws IllegalArgumentException "file:line: cause; remedy", without the line if not text
   */
  public static CharacterRom load(byte[] file, String fileName) {
    if (file.length > MAX_FILE_BYTES) {
      throw new IllegalArgumentException(
          fileName + ": larger than the 1 MiB limit for a character ROM; check the file's name");
    }
    List<Line> lines = Line.split(TextDump.decode(file), fileName);
    if (TextDump.hasHeader(lines)) {
      return new CharacterRom(TextDump.read(lines, builtIn().image));
    }
    if (RawDump.hasSize(file.length)) {
      return new CharacterRom(RawDump.read(file, fileName));
    }
    throw new IllegalArgumentException(
        fileName
            + ":1: not a character ROM; start a text dump with '"
            + TextDump.HEADER
            + "', or give a raw dump of 2048, 4096, 8192 or 16384 bytes, not "
            + file.length);
  }

  /** Returns row 0 to 15 of a glyph, bit 4 leftmost. The CGRAM codes 00 to 0F are always dark. */
  public int dots(int table, int code, int row) {
    return image[Layout.address(table, code) + Objects.checkIndex(row, Layout.ROWS)];
  }

  /**
   * Returns the code point that a cell of 8 or 11 rows shows, with or without an underline cursor,
   * or '▒' if it shows no known character. Prefers ASCII, then the given table, then the others.
   */
  public int recognise(int[] rows, int preferredTable) {
    return new CellReader(image, rows, preferredTable, Layout.TABLES).character();
  }

  /** As {@link #recognise}, for a chip that shows one table at a time. */
  public int recogniseOnlyIn(int[] rows, int table) {
    return new CellReader(image, rows, table, 1).character();
  }

  /** Returns the whole ROM as a text dump. */
  public String toText() {
    return TextDump.write(image);
  }
}
