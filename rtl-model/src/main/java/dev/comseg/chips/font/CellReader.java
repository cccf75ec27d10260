package dev.comseg.chips.font;

import static dev.comseg.chips.font.CharacterMaps.NO_CHARACTER;

import java.util.List;
import java.util.Objects;

/** Finds the character that the dots of one cell show. */
final class CellReader {
  private static final int UNKNOWN = '▒';
  private static final int NO_MATCH = -1;

  private final byte[] image;
  private final List<FontTable> tables;
  private final int[] cell;
  private final int preferredTable;
  private final int tablesToTry;

  CellReader(
      byte[] image, List<FontTable> tables, int[] cell, int preferredTable, int tablesToTry) {
    if (cell.length != 8 && cell.length != 11) {
      throw new IllegalArgumentException("a cell has 8 or 11 rows, not " + cell.length);
    }
    this.image = image;
    this.tables = tables;
    this.cell = cell;
    this.tablesToTry = tablesToTry;
    this.preferredTable = Objects.checkIndex(preferredTable, tables.size());
  }

  int character() {
    int cursorRow = cell.length - 1;
    boolean underlined = cell[cursorRow] == Dots.ALL_LIT;
    if (isBlank(underlined ? cursorRow : cell.length)) {
      return ' ';
    }
    int found = search(cell.length);
    if (found == NO_MATCH && underlined) {
      found = search(cursorRow);
    }
    return found == NO_MATCH ? UNKNOWN : found;
  }

  private int search(int rows) {
    int first = NO_MATCH;
    for (int i = 0; i < tablesToTry; i++) {
      int table = i == 0 ? preferredTable : i <= preferredTable ? i - 1 : i;
      for (int code = Layout.FIRST_ROM_CODE; code < Layout.CODES; code++) {
        // A dump of one table fills all four. Only the selected table may then name a code, or its
        // yen sign would be read as another table's backslash.
        if (!shows(table, code, rows) || (i > 0 && shows(preferredTable, code, rows))) {
          continue;
        }
        int character = CharacterMaps.BUILT_IN.character(tables.get(table).digit(), code);
        if (character >= ' ' && character <= '~') {
          return character;
        }
        if (first == NO_MATCH || first == UNKNOWN) {
          first = character == NO_CHARACTER ? UNKNOWN : character;
        }
      }
    }
    return first;
  }

  private boolean shows(int table, int code, int rows) {
    int address = Layout.address(table, code);
    for (int row = 0; row < rows; row++) {
      if (image[address + row] != cell[row]) {
        return false;
      }
    }
    return true;
  }

  private boolean isBlank(int rows) {
    for (int row = 0; row < rows; row++) {
      if (cell[row] != 0) {
        return false;
      }
    }
    return true;
  }
}
