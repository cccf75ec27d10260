package dev.comseg.bench.out.picture;

import dev.comseg.bench.Panel;
import dev.comseg.bench.Screen;
import java.util.Collections;
import java.util.List;

/** A screen that no chip made. */
record Drawn(Panel panel, List<String> dots, String icons, double brightness) implements Screen {
  static Drawn filled(String panel, int width, int height, String dot) {
    return new Drawn(Panel.of(panel), Collections.nCopies(height, dot.repeat(width)), "", 1);
  }

  @Override
  public List<String> text() {
    return List.of();
  }

  @Override
  public double frameRate() {
    return 0;
  }
}
