package dev.comseg.chips.font;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Cells as a panel shows them. */
final class Cells {
  private Cells() {}

  static int[] of(CharacterRom rom, int table, int code, int height) {
    return IntStream.range(0, height).map(row -> rom.dots(table, code, row)).toArray();
  }

  static int[] builtIn(int table, int code, int height) {
    return of(CharacterRom.builtIn(), table, code, height);
  }

  static int[] builtIn(FontTable table, int code, int height) {
    return of(CharacterRom.of(table), table.ft(), code, height);
  }

  static int[] hex(String rows) {
    return Arrays.stream(rows.split(" ")).mapToInt(row -> Integer.parseInt(row, 16)).toArray();
  }

  static int[] underlined(int[] cell) {
    int[] copy = cell.clone();
    copy[copy.length - 1] = 0x1F;
    return copy;
  }

  static int[] everyRow(CharacterRom rom) {
    return IntStream.range(0, 4 * 256 * 16)
        .map(i -> rom.dots(i >> 12, i >> 4 & 255, i & 15))
        .toArray();
  }
}
