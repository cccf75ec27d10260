package dev.comseg.chips.core;

import dev.comseg.chips.font.CharacterRom;
import dev.comseg.rtl.Memory;
import dev.comseg.rtl.Scope;
import dev.comseg.rtl.Signal;

/** The CGROM: tables of 256 glyphs, five dots to a row with the leftmost in bit 4. */
public final class CharacterGenerator {
  public static final int DOTS = 5;

  private static final int TABLES = 4;
  private static final int CODES = 256;

  private CharacterGenerator() {}

  /**
   * Returns one row of a glyph, an enabled edge after it is asked for. The ROM holds as many rows
   * as {@code row} can count.
   */
  public static Signal lookUp(
      Scope scope, CharacterRom font, Signal enable, Signal table, Signal code, Signal row) {
    Memory rom = glyphs(scope, font, TABLES, 1 << row.width());
    return RamPort.of(scope, "dots", rom, enable, Signal.concat(table, code, row));
  }

  /** As the other {@code lookUp}, for a chip that has only the font's first table. */
  public static Signal lookUp(
      Scope scope, CharacterRom font, Signal enable, Signal code, Signal row) {
    Memory rom = glyphs(scope, font, 1, 1 << row.width());
    return RamPort.of(scope, "dots", rom, enable, Signal.concat(code, row));
  }

  private static Memory glyphs(Scope scope, CharacterRom font, int tables, int rows) {
    long[] contents = new long[tables * CODES * rows];
    for (int i = 0; i < contents.length; i++) {
      contents[i] = font.dots(i / rows / CODES, i / rows % CODES, i % rows);
    }
    return scope.rom("glyphs", DOTS, contents);
  }
}
