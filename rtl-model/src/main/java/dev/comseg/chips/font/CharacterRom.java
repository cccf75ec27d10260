package dev.comseg.chips.font;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The dots of every code in a chip's one or four font tables. Immutable. */
public final class CharacterRom {
  /** The largest file that {@link #load} takes. */
  public static final int MAX_FILE_BYTES = 1 << 20;

  private static final class BuiltIn {
    static final GlyphSheet SHEET = new GlyphSheet(Line.ofResource("glyphs.txt"));
    static final Map<List<FontTable>, CharacterRom> ROMS = new ConcurrentHashMap<>();
  }

  private final List<FontTable> tables;
  private final byte[] image;

  private CharacterRom(List<FontTable> tables, byte[] image) {
    this.tables = tables;
    this.image = image;
  }

  /** Returns the ROM of four tables, with our own glyphs. */
  public static CharacterRom builtIn() {
    return of(FontTable.ENGLISH_JAPANESE);
  }

  /** Returns the ROM that holds a table, with our own glyphs. */
  public static CharacterRom of(FontTable table) {
    return BuiltIn.ROMS.computeIfAbsent(
        FontTable.MASKS.contains(table) ? List.of(table) : FontTable.BY_FT,
        tables -> new CharacterRom(tables, BuiltIn.SHEET.layOut(CharacterMaps.BUILT_IN, tables)));
  }

  /** Returns the ROM of four tables with the glyphs of a dump. */
  public static CharacterRom load(byte[] file, String fileName) {
    return builtIn().withDump(file, fileName);
  }

  /**
   * Returns this ROM with the glyphs of a raw or text dump, as docs/fonts.md describes them. A ROM
   * of one table takes the dump's first.
   *
   * @throws IllegalArgumentException "file:line: cause; remedy", without the line if not text
   */
  public CharacterRom withDump(byte[] file, String fileName) {
    if (file.length > MAX_FILE_BYTES) {
      throw new IllegalArgumentException(
          fileName + ": larger than the 1 MiB limit for a character ROM; check the file's name");
    }
    List<Line> lines = Line.split(TextDump.decode(file), fileName);
    if (TextDump.hasHeader(lines)) {
      return new CharacterRom(tables, TextDump.read(lines, image));
    }
    if (RawDump.hasSize(file.length)) {
      return new CharacterRom(tables, RawDump.read(file, fileName));
    }
    throw new IllegalArgumentException(
        fileName
            + ":1: not a character ROM; start a text dump with '"
            + TextDump.HEADER
            + "', or give a raw dump of 2048, 4096, 8192 or 16384 bytes, not "
            + file.length);
  }

  /** Returns the tables, each at the place that its {@link FontTable#ft} gives. */
  public List<FontTable> tables() {
    return tables;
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
    return new CellReader(image, tables, rows, preferredTable, tables.size()).character();
  }

  /** As {@link #recognise}, for a chip that shows one table at a time. */
  public int recogniseOnlyIn(int[] rows, int table) {
    return new CellReader(image, tables, rows, table, 1).character();
  }

  /** Returns the whole ROM as a text dump. */
  public String toText() {
    return TextDump.write(image, tables);
  }
}
