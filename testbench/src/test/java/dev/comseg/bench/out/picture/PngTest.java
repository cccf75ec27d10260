package dev.comseg.bench.out.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.comseg.bench.Bench;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Screen;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngTest {
  private static final double MM_PER_PIXEL = 0.05;

  /** A stretch of lit pixels. */
  private record Run(int start, int length) {}

  @Test
  void a16x2HasTheDimensionsOfTheAgm1602o() throws IOException {
    BufferedImage image = picture(Drawn.filled("16x2", 80, 16, "#"));
    List<Run> across = litAcross(image, pixels(2.4));
    List<Run> down = litDown(image, pixels(4.8));

    assertThat(image.getWidth()).isEqualTo(pixels(66));
    assertThat(image.getHeight()).isEqualTo(pixels(16));
    assertThat(across).hasSize(80).allMatch(run -> run.length == pixels(0.55));
    assertThat(down).hasSize(16).allMatch(run -> run.length == pixels(0.65));
    assertThat(across.get(1).start - across.get(0).start).isEqualTo(pixels(0.60));
    assertThat(down.get(1).start - down.get(0).start).isEqualTo(pixels(0.70));
    assertThat(across.get(5).start - across.get(0).start).isEqualTo(pixels(3.6));
    assertThat(down.get(8).start - down.get(0).start).isEqualTo(pixels(6.3));
  }

  @Test
  void aGraphicPanelAndATallRowHaveNoGaps() throws IOException {
    List<Run> across = litAcross(picture(Drawn.filled("100x32", 100, 32, "#")), pixels(2.4));
    List<Run> down = litDown(picture(Drawn.filled("16x1", 80, 11, "#")), pixels(4.8));

    assertThat(across.get(99).start - across.get(0).start).isEqualTo(99 * pixels(0.60));
    assertThat(down.get(10).start - down.get(0).start).isEqualTo(10 * pixels(0.70));
  }

  @Test
  void everyDotOfARealScreenIsInItsPlace() throws IOException {
    Screen screen = Bench.of(Chip.WS0010).initialised().text("Hello").screen();
    BufferedImage image = picture(screen);

    assertThat(screen.dots().get(0)).contains("#");
    for (int y = 0; y < 16; y++) {
      for (int x = 0; x < 80; x++) {
        int cell = x / 5;
        int row = y / 8;
        int across = pixels(4.8 + cell * 3.6 + x % 5 * 0.6);
        int down = pixels(2.4 + row * 6.3 + y % 8 * 0.7);
        assertThat(isLit(image, across, down)).isEqualTo(screen.isLit(x, y));
      }
    }
  }

  @Test
  void aDimDotLiesBetweenAnUnlitAndABrightOne() throws IOException {
    Drawn bright = Drawn.filled("16x2", 80, 16, "#");
    Drawn dim = new Drawn(bright.panel(), bright.dots(), "", 0.5);
    BufferedImage unlit = picture(Drawn.filled("16x2", 80, 16, "."));

    assertThat(List.of(colour(unlit, 0, 0), firstDot(unlit), firstDot(picture(dim))))
        .extracting(Color::getRed)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(red -> red < 160);
    assertThat(firstDot(picture(bright)).getRed()).isEqualTo(255);
  }

  @Test
  void anLcdHasDarkIconsOnALightGround() throws IOException {
    Drawn blank = Drawn.filled("16x2", 80, 16, ".");
    BufferedImage image = picture(new Drawn(blank.panel(), blank.dots(), "#" + ".".repeat(79), 1));

    assertThat(colour(image, 0, 0).getGreen()).isGreaterThan(180);
    assertThat(firstDot(image).getGreen()).isLessThan(50);
    assertThat(colour(image, pixels(5.4), pixels(2.4)).getGreen()).isGreaterThan(160);
  }

  private static BufferedImage picture(Screen screen) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Png.write(screen, png);
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  private static List<Run> litAcross(BufferedImage image, int y) {
    return runs(image.getWidth(), x -> isLit(image, x, y));
  }

  private static List<Run> litDown(BufferedImage image, int x) {
    return runs(image.getHeight(), y -> isLit(image, x, y));
  }

  private static List<Run> runs(int length, IntPredicate lit) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < length; at++) {
      if (!lit.test(at)) {
        if (at > start) {
          runs.add(new Run(start, at - start));
        }
        start = at + 1;
      }
    }
    return runs;
  }

  private static boolean isLit(BufferedImage image, int x, int y) {
    return colour(image, x, y).getRed() > 200;
  }

  private static Color firstDot(BufferedImage image) {
    return colour(image, pixels(4.8), pixels(2.4));
  }

  private static Color colour(BufferedImage image, int x, int y) {
    return new Color(image.getRGB(x, y));
  }

  private static int pixels(double millimetres) {
    return (int) Math.round(millimetres / MM_PER_PIXEL);
  }
}
