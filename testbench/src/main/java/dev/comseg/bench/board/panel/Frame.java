package dev.comseg.bench.board.panel;

import dev.comseg.bench.Panel;
import dev.comseg.bench.Screen;
import dev.comseg.bench.profile.Technology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture on the glass. Reading it as text is slow, so that waits until someone asks. */
final class Frame implements Screen {
  /** As {@link Screen#haze}. */
  interface Haze {
    Haze NONE = (x, y) -> 0;

    double at(int x, int y);
  }

  private final Panel panel;
  private final Technology technology;
  private final List<String> dots;
  private final String icons;
  private final double frameRate;
  private final double brightness;
  private final Haze haze;
  private final TextReader reader;
  private @Nullable List<String> text;

  Frame(
      Panel panel,
      Technology technology,
      List<String> dots,
      String icons,
      double frameRate,
      double brightness,
      Haze haze,
      TextReader reader) {
    this.panel = panel;
    this.technology = technology;
    this.dots = dots;
    this.icons = icons;
    this.frameRate = frameRate;
    this.brightness = brightness;
    this.haze = haze;
    this.reader = reader;
  }

  @Override
  public Panel panel() {
    return panel;
  }

  @Override
  public List<String> text() {
    if (text == null) {
      text = reader.read(dots);
    }
    return text;
  }

  @Override
  public List<String> dots() {
    return dots;
  }

  @Override
  public String icons() {
    return icons;
  }

  @Override
  public double frameRate() {
    return frameRate;
  }

  @Override
  public double brightness() {
    return brightness;
  }

  @Override
  public double haze(int x, int y) {
    return haze.at(x, y);
  }

  @Override
  public boolean isLcd() {
    return technology == Technology.LCD;
  }

  @Override
  public String toString() {
    return TerminalPicture.of(this);
  }
}
