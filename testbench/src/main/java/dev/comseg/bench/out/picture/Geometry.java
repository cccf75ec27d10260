package dev.comseg.bench.out.picture;

import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;

import dev.comseg.bench.Panel;
import dev.comseg.bench.Screen;

/**
 * Where the dots lie, in pixels. The lengths are those of the AGM 1602O module, in micrometres; any
 * other glass is assumed to have the same dots and margins.
 */
public final class Geometry {
  /** The gap between two dots is 0.05 mm, so this is the coarsest scale that is exact. */
  static final int FINE = 50;

  static final int COARSE = 100;

  private static final int DOT_PITCH_X = 600;
  private static final int DOT_PITCH_Y = 700;

  /** What the character pitch of 3.6 x 6.3 mm has beyond 5 x 8 dots. */
  private static final int CELL_GAP_X = 600;

  private static final int CELL_GAP_Y = 700;

  /** What centres 16x2 characters in the view area of 66 x 16 mm. */
  private static final int MARGIN_X = 4_500;

  private static final int MARGIN_Y = 2_050;

  /** Assumed: the icons are drawn as one more row of dots, above the characters. */
  private static final int ICON_BAND = 2_100;

  private final int micrometresPerPixel;
  private final boolean graphic;
  private final int columns;
  private final int rows;
  private final int cellHeight;
  private final int iconBand;

  /** Lays out the glass of a screen at the exact scale. */
  public Geometry(Screen screen) {
    this(screen, FINE);
  }

  Geometry(Screen screen, int micrometresPerPixel) {
    this.micrometresPerPixel = micrometresPerPixel;
    Panel panel = screen.panel();
    graphic = panel.isGraphic();
    columns = screen.dots().get(0).length();
    rows = screen.dots().size();
    cellHeight = graphic ? rows : rows / panel.rows();
    iconBand = screen.icons().isEmpty() ? 0 : ICON_BAND;
  }

  public int width() {
    return pixels(x(columns - 1) + DOT_PITCH_X + MARGIN_X);
  }

  public int height() {
    return pixels(y(rows - 1) + pitchY() + MARGIN_Y);
  }

  public int left(int column) {
    return pixels(x(column));
  }

  public int top(int row) {
    return pixels(y(row));
  }

  public int iconTop() {
    return pixels(MARGIN_Y);
  }

  public int dotWidth() {
    return pixels(DOT_PITCH_X) - 1;
  }

  public int dotHeight() {
    return pixels(pitchY()) - 1;
  }

  int pixels(int micrometres) {
    return micrometres / micrometresPerPixel;
  }

  private int x(int column) {
    return MARGIN_X + column * DOT_PITCH_X + (graphic ? 0 : column / CELL_WIDTH * CELL_GAP_X);
  }

  private int y(int row) {
    return MARGIN_Y + iconBand + row * pitchY() + row / cellHeight * CELL_GAP_Y;
  }

  /** Square dots keep a graphic panel's circles round. */
  private int pitchY() {
    return graphic ? DOT_PITCH_X : DOT_PITCH_Y;
  }
}
