package dev.comseg.bench.board.panel;

import dev.comseg.bench.Screen;
import java.util.ArrayList;
import java.util.List;

/**
 * A screen's dots as pictures show them.
 *
 * @param dots as {@link Screen#dots}, with {@link #FAINT} for an unlit dot that shows all the same
 * @param strength of those, from 0 to 1
 */
public record Hazy(List<String> dots, double strength) {
  public static final char FAINT = '+';

  public static Hazy of(Screen screen) {
    List<String> rows = new ArrayList<>();
    double strength = 0;
    for (String plain : screen.dots()) {
      char[] row = plain.toCharArray();
      for (int x = 0; x < row.length; x++) {
        double haze = row[x] == '#' ? 0 : screen.haze(x, rows.size());
        row[x] = haze > 0 ? FAINT : row[x];
        strength = Math.max(strength, haze);
      }
      rows.add(new String(row));
    }
    return strength == 0 ? new Hazy(screen.dots(), 0) : new Hazy(List.copyOf(rows), strength);
  }
}
