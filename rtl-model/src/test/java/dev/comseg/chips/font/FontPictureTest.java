package dev.comseg.chips.font;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.testing.Outside;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Draws the tables for the manual, with a code's high digit across and low digit down. */
class FontPictureTest {
  private static final int PITCH = 4;
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 12;
  private static final int TABLE_WIDTH = 18 * CELL_WIDTH;
  private static final int TABLE_HEIGHT = 19 * CELL_HEIGHT;
  private static final int LIT = 0xFFD84A;
  private static final int DARK = 0x1E1E1E;
  private static final int LABEL = 0x7FB2E5;

  private final BufferedImage picture =
      new BufferedImage(
          2 * TABLE_WIDTH * PITCH, 3 * TABLE_HEIGHT * PITCH, BufferedImage.TYPE_INT_RGB);

  @Test
  void manualShowsTodaysGlyphs() throws IOException {
    for (FontTable table : FontTable.values()) {
      drawTable(table);
    }
    File file = Outside.projectRoot().resolve("docs/img/font-tables.png").toFile();
    if (Boolean.getBoolean("redraw")) {
      ImageIO.write(picture, "png", file);
    }

    assertThat(Arrays.equals(pixels(ImageIO.read(file)), pixels(picture)))
        .withFailMessage("%s is out of date; run this test with -Dredraw", file)
        .isTrue();
  }

  private void drawTable(FontTable table) {
    int ft = table.ft();
    int left = table.digit() % 2 * TABLE_WIDTH + CELL_WIDTH;
    int top = table.digit() / 2 * TABLE_HEIGHT + CELL_HEIGHT / 2;
    String prefix = FontTable.MASKS.contains(table) ? "HD44780U" : "" + (ft >> 1) + (ft & 1);
    label(prefix + " " + table.title(), left, top);
    for (int low = 0; low < 16; low++) {
      label(hex(low), left, top + (low + 2) * CELL_HEIGHT);
    }
    for (int high = 1; high < 16; high++) {
      int x = left + high * CELL_WIDTH;
      label(hex(high), x, top + CELL_HEIGHT);
      for (int low = 0; low < 16; low++) {
        int[] rows = Cells.builtIn(table, high << 4 | low, 10);
        int height = rows[8] == 0 ? 8 : 10;
        draw(Arrays.copyOf(rows, height), x, top + (low + 2) * CELL_HEIGHT, LIT, DARK);
      }
    }
  }

  private void label(String text, int x, int y) {
    for (int i = 0; i < text.length(); i++) {
      draw(Cells.builtIn(0, text.charAt(i), 8), x + 6 * i, y, LABEL, 0);
    }
  }

  private void draw(int[] rows, int x, int y, int lit, int dark) {
    for (int down = 0; down < rows.length * PITCH; down++) {
      for (int across = 0; across < 5 * PITCH; across++) {
        boolean on = (rows[down / PITCH] >> (4 - across / PITCH) & 1) == 1;
        picture.setRGB(x * PITCH + across, y * PITCH + down, on ? lit : dark);
      }
    }
  }

  private static String hex(int digit) {
    return Integer.toHexString(digit).toUpperCase(Locale.ROOT);
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
