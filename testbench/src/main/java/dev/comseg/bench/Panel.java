package dev.comseg.bench;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The size of the glass: characters, such as 16x2, or dots, such as 100x16. */
public final class Panel {
  private static final int FEWEST_DOT_ROWS = 8;

  private final int columns;
  private final int rows;

  private Panel(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /**
   * Reads a size. With 8 rows or more it counts dots.
   *
   * @throws IllegalArgumentException if it is not of the form 16x2
   */
  public static Panel of(String size) {
    String[] numbers = size.strip().toLowerCase(Locale.ROOT).replace('×', 'x').split("x", -1);
    if (numbers.length != 2 || !isCount(numbers[0]) || !isCount(numbers[1])) {
      throw new IllegalArgumentException(
          "a panel is columns x rows; write one such as 16x2, 20x4 or 100x16");
    }
    return new Panel(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Panel panel && panel.columns == columns && panel.rows == rows;
  }

  @Override
  public int hashCode() {
    return 31 * columns + rows;
  }

  @Override
  public String toString() {
    return columns + "x" + rows;
  }

  private static boolean isCount(String number) {
    return number.matches("[1-9][0-9]{0,3}");
  }
}
