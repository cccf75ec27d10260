package dev.comseg.chips.font;

import java.util.Objects;

/** Where a glyph lies in a ROM image, which has one byte a row. */
final class Layout {
  static final int TABLES = 4;
  static final int CODES = 256;
  static final int ROWS = 16;
  static final int BYTES = TABLES * CODES * ROWS;

  /** The codes below this one show CGRAM. */
  static final int FIRST_ROM_CODE = 0x10;

  private Layout() {}

  static int address(int table, int code) {
    return (Objects.checkIndex(table, TABLES) * CODES + Objects.checkIndex(code, CODES)) * ROWS;
  }
}
