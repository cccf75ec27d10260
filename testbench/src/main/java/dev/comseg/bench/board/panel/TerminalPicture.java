package dev.comseg.bench.board.panel;

import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;

import dev.comseg.bench.Screen;
import java.util.ArrayList;
import java.util.List;

/** Draws a screen with characters: its dots in a frame, and under them the text that they spell. */
public final class TerminalPicture {
  /** Up to here a character shows 1 x 2 dots; beyond, Braille shows 2 x 4. */
  private static final int WIDEST_IN_BLOCKS = 100;

  private static final String HALF_BLOCKS = " ▀▄█";
  private static final char SHADE = '░';
  private static final char BRAILLE = '\u2800';

  /** The bit of each Braille dot, row by row. */
  private static final int[][] BRAILLE_BITS = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};

  private TerminalPicture() {}

  public static String of(Screen screen) {
    List<String> dots = withGaps(screen);
    List<String> lines = dots.get(0).length() <= WIDEST_IN_BLOCKS ? blocks(dots) : braille(dots);
    String rule = "─".repeat(lines.get(0).length() + 2);
    StringBuilder picture = new StringBuilder("┌" + rule + "┐\n");
    for (String line : lines) {
      picture.append("│ ").append(line).append(" │\n");
    }
    picture.append("└").append(rule).append("┘\n");
    if (!screen.panel().isGraphic()) {
      for (int row = 1; row <= screen.text().size(); row++) {
        picture.append("row " + row + "  \"" + screen.text().get(row - 1) + "\"\n");
      }
    }
    return picture.toString();
  }

  private static List<String> withGaps(Screen screen) {
    if (screen.panel().isGraphic()) {
      return screen.dots();
    }
    List<String> rows = new ArrayList<>();
    String gap = spaced(".".repeat(screen.dots().get(0).length()));
    if (!screen.icons().isEmpty()) {
      rows.addAll(List.of(spaced(screen.icons()), gap));
    }
    List<String> dots = Hazy.of(screen).dots();
    int cellHeight = screen.dots().size() / screen.panel().rows();
    for (int y = 0; y < screen.dots().size(); y++) {
      if (y > 0 && y % cellHeight == 0) {
        rows.addAll(List.of(gap, gap));
      }
      rows.add(spaced(dots.get(y)));
    }
    return rows;
  }

  private static String spaced(String row) {
    StringBuilder spaced = new StringBuilder();
    for (int x = 0; x < row.length(); x += CELL_WIDTH) {
      spaced.append(x == 0 ? "" : ".").append(row, x, x + CELL_WIDTH);
    }
    return spaced.toString();
  }

  private static List<String> blocks(List<String> dots) {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < dots.size(); y += 2) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < dots.get(0).length(); x++) {
        int lit = dot(dots, x, y) + 2 * dot(dots, x, y + 1);
        line.append(lit == 0 && isFaint(dots, x, y) ? SHADE : HALF_BLOCKS.charAt(lit));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<String> braille(List<String> dots) {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < dots.size(); y += BRAILLE_BITS.length) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < dots.get(0).length(); x += 2) {
        int pattern = BRAILLE;
        for (int down = 0; down < BRAILLE_BITS.length; down++) {
          pattern |= dot(dots, x, y + down) << BRAILLE_BITS[down][0];
          pattern |= dot(dots, x + 1, y + down) << BRAILLE_BITS[down][1];
        }
        boolean faint = isFaint(dots, x, y + 2) && isFaint(dots, x + 1, y + 2);
        line.append(pattern == BRAILLE && faint ? SHADE : (char) pattern);
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static boolean isFaint(List<String> dots, int x, int y) {
    return y < dots.size() && x < dots.get(y).length() && dots.get(y).charAt(x) == Hazy.FAINT;
  }

  private static int dot(List<String> dots, int x, int y) {
    return y < dots.size() && x < dots.get(y).length() && dots.get(y).charAt(x) == '#' ? 1 : 0;
  }
}
