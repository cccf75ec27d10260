package dev.comseg.chips.font;

import java.util.Locale;

/** A binary dump: one or four tables of 256 glyphs, each of 8 or 16 one-byte rows. */
final class RawDump {
  private RawDump() {}

  static boolean hasSize(int bytes) {
    return bytes == 2048 || bytes == 4096 || bytes == 8192 || bytes == 16384;
  }

  /** Returns a ROM image. A single table serves whatever FT1 FT0 selects. */
  static byte[] read(byte[] file, String fileName) {
    int tables = file.length > Layout.CODES * Layout.ROWS ? Layout.TABLES : 1;
    int rows = file.length / (tables * Layout.CODES);
    byte[] image = new byte[Layout.BYTES];
    for (int table = 0; table < Layout.TABLES; table++) {
      for (int code = Layout.FIRST_ROM_CODE; code < Layout.CODES; code++) {
        for (int row = 0; row < rows; row++) {
          int offset = (table % tables * Layout.CODES + code) * rows + row;
          if ((file[offset] & ~Dots.ALL_LIT) != 0) {
            throw tooWide(fileName, offset, file[offset], code);
          }
          image[Layout.address(table, code) + row] = file[offset];
        }
      }
    }
    return image;
  }

  private static IllegalArgumentException tooWide(String fileName, int offset, byte row, int code) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s: byte 0x%04X (code %02X) is %02X, wider than five dots; put each row of a raw dump"
                + " in bits 4 to 0, or start a text dump with '%s'",
            fileName,
            offset,
            code,
            row,
            TextDump.HEADER));
  }
}
