package dev.comseg.bench.out.html;

import dev.comseg.bench.Screen;
import dev.comseg.bench.out.picture.Film;
import dev.comseg.bench.out.picture.Geometry;
import dev.comseg.bench.out.picture.Look;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The glass, in the pixels of the PNG, and the pictures that it showed. */
record PanelFilm(
    boolean lcd,
    String ground,
    String lit,
    int width,
    int height,
    int dotWidth,
    int dotHeight,
    List<Integer> lefts,
    List<Integer> tops,
    int iconTop,
    List<Picture> pictures) {

  record Picture(
      long time,
      List<String> dots,
      String icons,
      double brightness,
      double haze,
      List<String> text) {}

  static PanelFilm of(Film film, Screen last) {
    List<Picture> pictures = film.endWith(last).stream().map(PanelFilm::picture).toList();
    Screen tallest = film.tallest();
    Geometry geometry = new Geometry(tallest);
    Look look = Look.of(tallest);
    return new PanelFilm(
        look == Look.LCD,
        css(look.ground),
        css(look.lit),
        geometry.width(),
        geometry.height(),
        geometry.dotWidth(),
        geometry.dotHeight(),
        IntStream.range(0, tallest.dots().get(0).length()).mapToObj(geometry::left).toList(),
        IntStream.range(0, tallest.dots().size()).mapToObj(geometry::top).toList(),
        geometry.iconTop(),
        pictures);
  }

  private static Picture picture(Film.Shot shot) {
    Screen screen = shot.screen();
    boolean readable = shot.brightness() > 0 && !screen.panel().isGraphic();
    List<String> text = readable ? screen.text() : List.of();
    return new Picture(
        shot.time(),
        shot.hazy().dots(),
        screen.icons(),
        shot.brightness(),
        shot.hazy().strength(),
        text);
  }

  private static String css(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }
}
