package dev.comseg.bench.board.panel;

import static dev.comseg.bench.profile.DotMap.CELL_HEIGHT;
import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;

import dev.comseg.bench.Panel;
import dev.comseg.bench.Screen;
import dev.comseg.bench.Time;
import dev.comseg.bench.profile.Technology;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.font.FontTable;
import dev.comseg.sim.Probe;
import dev.comseg.sim.Simulation;
import java.util.ArrayList;
import java.util.List;

/** A panel on a user's controller. The dot at x, y is lit by bit y of com and bit x of seg. */
public final class BareGlass {
  private static final int MOST_COM_LINES = 32;
  private static final int MOST_SEG_LINES = 128;

  /** A scan that gives no frame in this time, held between these counts of clocks, stands still. */
  private static final long PATIENCE = Time.ms(1000);

  private static final long FEWEST_CLOCKS = 10_000;
  private static final long MOST_CLOCKS = 10_000_000;

  private final Simulation simulation;
  private final Panel panel;
  private final int width;
  private final int height;
  private final ScanWatcher watcher;
  private final List<Runnable> frameListeners = new ArrayList<>();

  public BareGlass(Simulation simulation, Panel panel) {
    this.simulation = simulation;
    this.panel = panel;
    width = panel.columns() * (panel.isGraphic() ? 1 : CELL_WIDTH);
    height = panel.rows() * (panel.isGraphic() ? 1 : CELL_HEIGHT);
    Probe com = lines("com", height, MOST_COM_LINES);
    Probe[] seg = {lines("seg", width, MOST_SEG_LINES)};
    watcher =
        new ScanWatcher(
            simulation,
            com,
            Technology.LCD,
            null,
            seg,
            () -> frameListeners.forEach(Runnable::run));
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public void onFrame(Runnable listener) {
    frameListeners.add(listener);
  }

  /** Runs until a whole frame has been scanned from now on. */
  public void scanFreshFrame(long clockPeriod) {
    long firstFreshLine = watcher.lineCount() + 1;
    Runnable stop =
        () -> {
          if (watcher.hasFrameFrom(firstFreshLine)) {
            simulation.pause();
          }
        };
    frameListeners.add(stop);
    long clocks = Math.max(FEWEST_CLOCKS, Math.min(PATIENCE / clockPeriod, MOST_CLOCKS));
    simulation.runUntil(simulation.now() + clocks * clockPeriod);
    frameListeners.remove(stop);
    if (!watcher.hasFrameFrom(firstFreshLine)) {
      watcher.freeze(/* dark= */ false);
    }
  }

  /** Returns the last whole frame. */
  public Screen screen() {
    List<String> dots = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < width; x++) {
        row.append(watcher.isLit(y, x) ? '#' : '.');
      }
      dots.add(row.toString());
    }
    TextReader reader = new TextReader(CharacterRom.builtIn(), FontTable.of(0), true, false);
    return new Frame(
        panel,
        Technology.LCD,
        List.copyOf(dots),
        "",
        watcher.frameRate(),
        1,
        Frame.Haze.NONE,
        reader);
  }

  private Probe lines(String name, int count, int most) {
    Probe lines = simulation.probe(name);
    if (count > most || lines.width() != count) {
      throw new IllegalArgumentException(
          "a %s panel has %d %s lines, but %s"
              .formatted(
                  panel,
                  count,
                  name,
                  count > most ? most + " is the limit" : lines + " has " + lines.width()));
    }
    return lines;
  }
}
