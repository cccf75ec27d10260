package dev.comseg.chips.font;

/** One row of a glyph: five bits with bit 4 leftmost, written like {@code .###.}. */
final class Dots {
  static final int WIDTH = 5;
  static final int ALL_LIT = (1 << WIDTH) - 1;
  static final int NOT_A_ROW = -1;

  private Dots() {}

  static int parse(String word) {
    if (word.length() != WIDTH) {
      return NOT_A_ROW;
    }
    int row = 0;
    for (int column = 0; column < WIDTH; column++) {
      char dot = word.charAt(column);
      if (dot != '#' && dot != '.') {
        return NOT_A_ROW;
      }
      row = row << 1 | (dot == '#' ? 1 : 0);
    }
    return row;
  }

  static String format(int row) {
    char[] word = new char[WIDTH];
    for (int column = 0; column < WIDTH; column++) {
      word[column] = (row >> (WIDTH - 1 - column) & 1) == 1 ? '#' : '.';
    }
    return new String(word);
  }
}
