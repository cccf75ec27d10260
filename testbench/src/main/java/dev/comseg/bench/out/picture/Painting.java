package dev.comseg.bench.out.picture;

import dev.comseg.bench.Screen;
import dev.comseg.bench.board.panel.Hazy;
import java.util.Arrays;

/** A screen as pixels, each a shade of its {@link Look}. AWT is too slow to start for this. */
final class Painting {
  private static final int UNLIT = 16;
  private static final int FULLY_LIT = Look.SHADES - 1;

  /** The halo at a dot's edge, as a share of the dot's own shade. */
  private static final double HALO = 0.16;

  final int width;
  final int height;
  final Look look;

  /** Row by row, from the top left. */
  final byte[] shades;

  private final Geometry geometry;
  private final int lit;
  private final int faint;
  private final int reach;
  private final int[][] halo;

  Painting(Screen screen, double brightness, Geometry geometry) {
    this.geometry = geometry;
    width = geometry.width();
    height = geometry.height();
    look = Look.of(screen);
    shades = new byte[width * height];
    lit = UNLIT + (int) Math.round((FULLY_LIT - UNLIT) * brightness);
    Hazy hazy = Hazy.of(screen);
    faint = UNLIT + (int) Math.round((lit - UNLIT) * hazy.strength());
    reach = geometry.pixels(look.haloReach);
    halo = halo();

    paint(screen.icons(), geometry.iconTop());
    for (int row = 0; row < hazy.dots().size(); row++) {
      paint(hazy.dots().get(row), geometry.top(row));
    }
  }

  private void paint(String dots, int top) {
    int offset = geometry.pixels(look.haloOffset) - reach;
    for (int column = 0; column < dots.length(); column++) {
      int left = geometry.left(column);
      if (dots.charAt(column) == '#') {
        spreadHalo(left + offset, top + offset);
        fillDot(left, top, lit);
      } else if (dots.charAt(column) == Hazy.FAINT) {
        fillDot(left, top, faint);
      } else {
        tintDot(left, top);
      }
    }
  }

  private void fillDot(int left, int top, int shade) {
    for (int y = top; y < top + geometry.dotHeight(); y++) {
      int start = y * width + left;
      Arrays.fill(shades, start, start + geometry.dotWidth(), (byte) shade);
    }
  }

  /** An unlit dot shows faintly, under the halo of any lit one nearby. */
  private void tintDot(int left, int top) {
    for (int y = top; y < top + geometry.dotHeight(); y++) {
      int start = y * width + left;
      for (int at = start + geometry.dotWidth() - 1; at >= start; at--) {
        shades[at] = (byte) (shades[at] + UNLIT);
      }
    }
  }

  private void spreadHalo(int left, int top) {
    for (int y = 0; y < halo.length; y++) {
      int start = (top + y) * width + left;
      for (int x = 0; x < halo[y].length; x++) {
        int sum = Byte.toUnsignedInt(shades[start + x]) + halo[y][x];
        shades[start + x] = (byte) Math.min(sum, lit);
      }
    }
  }

  /** Returns the shades in and around one lit dot, fading with the distance from its edge. */
  private int[][] halo() {
    int[][] around = new int[geometry.dotHeight() + 2 * reach][geometry.dotWidth() + 2 * reach];
    for (int y = 0; y < around.length; y++) {
      for (int x = 0; x < around[y].length; x++) {
        int across = outside(x - reach, geometry.dotWidth());
        int down = outside(y - reach, geometry.dotHeight());
        double nearness = Math.max(0, 1 - Math.sqrt(across * across + down * down) / (reach + 1));
        around[y][x] = (int) Math.round((lit - UNLIT) * HALO * nearness * nearness);
      }
    }
    return around;
  }

  private static int outside(int position, int length) {
    return Math.max(0, Math.max(-position, position - length + 1));
  }
}
