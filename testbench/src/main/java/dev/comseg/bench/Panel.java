package dev.comseg.bench;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The size of the glass: characters, such as 16x2, or dots, such as 100x16. */
public final class Panel {
  private static final int FEWEST_DOT_ROWS = 8;
  private static final String SPLIT = "-split";

  private final int columns;
  private final int rows;
  private final boolean split;

  private Panel(int columns, int rows, boolean split) {
    this.columns = columns;
    this.rows = rows;
    this.split = split;
  }

  /**
   * Reads a size. With 8 rows or more it counts dots. One row may end in -split.
   *
   * @throws IllegalArgumentException if it is not of the form 16x2
   */
  public static Panel of(String size) {
    String name = size.strip().toLowerCase(Locale.ROOT).replace('×', 'x');
    boolean split = name.endsWith(SPLIT);
    String[] numbers =
        name.substring(0, name.length() - (split ? SPLIT.length() : 0)).split("x", -1);
    if (numbers.length != 2 || !isCount(numbers[0]) || !isCount(numbers[1])) {
      throw new IllegalArgumentException(
          "a panel is columns x rows; write one such as 16x2, 20x4 or 100x16");
    }
    Panel panel = new Panel(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), split);
    if (split && (panel.rows != 1 || panel.columns % 2 != 0)) {
      throw new IllegalArgumentException(
          "only one row of an even length can be split; write one such as 16x1-split");
    }
    return panel;
  }

  /** Returns the width, in characters or in dots. */
  public int columns() {
    return columns;
  }

  /** Returns the height, in characters or in dots. */
  public int rows() {
    return rows;
  }

  /** Whether the dots lie on an even grid, with no gaps between characters. */
  public boolean isGraphic() {
    return rows >= FEWEST_DOT_ROWS;
  }

  /** Whether its one row is wired as two lines: the left half at 00, and the right at 40. */
  public boolean isSplit() {
    return split;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Panel panel
        && panel.columns == columns
        && panel.rows == rows
        && panel.split == split;
  }

  @Override
  public int hashCode() {
    return 31 * columns + rows;
  }

  @Override
  public String toString() {
    return columns + "x" + rows + (split ? SPLIT : "");
  }

  private static boolean isCount(String number) {
    return number.matches("[1-9][0-9]{0,3}");
  }
}
