package dev.comseg.bench.profile;

/** The tracks on the glass: which COM line and which SEG line cross at each dot. */
public interface DotMap {
  int CELL_WIDTH = 5;
  int CELL_HEIGHT = 8;
  int TALL_CELL_HEIGHT = 11;

  /** A COM line of one controller, and a SEG line counted on along that controller's chain. */
  record Dot(int controller, int com, int seg) {}

  /** Takes a dot counted from 0 at the top left. */
  Dot at(int x, int y);

  /** Each controller has so many dots of the width, from top to bottom. */
  static DotMap sideBySide(int width) {
    return (x, y) -> new Dot(x / width, y, x % width);
  }

  /** Each controller has so many rows of dots, from side to side. */
  static DotMap stacked(int lines) {
    return (x, y) -> new Dot(y / lines, y % lines, x);
  }

  /** One row of cells, whose left half is on the first line and whose right is on the second. */
  static DotMap split(int halfWidth) {
    return (x, y) -> new Dot(0, y + x / halfWidth * CELL_HEIGHT, x % halfWidth);
  }

  /** One controller's lines are twice as long as the glass; their ends make its lower half. */
  static DotMap folded(int lines, int width) {
    return (x, y) -> new Dot(0, y % lines, x + y / lines * width);
  }
}
