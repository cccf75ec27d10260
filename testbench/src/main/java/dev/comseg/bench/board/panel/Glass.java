package dev.comseg.bench.board.panel;

import static dev.comseg.bench.profile.DotMap.CELL_HEIGHT;
import static dev.comseg.bench.profile.DotMap.CELL_WIDTH;
import static dev.comseg.bench.profile.DotMap.TALL_CELL_HEIGHT;

import dev.comseg.bench.Panel;
import dev.comseg.bench.Screen;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Subscriptions;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.DotMap;
import dev.comseg.bench.profile.Trait;
import dev.comseg.chips.core.ScanInputs;
import dev.comseg.sim.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The panel: which COM and SEG lines cross at each dot, and what they last showed. */
public final class Glass {

  /** A line is shifted in while the one before it shows, so the second from now is all new. */
  private static final int STALE_LINES = 2;

  private static final int POLL_CLOCKS = 50;

  private final Board board;
  private final Panel panel;
  private final Datasheet chip;
  private final List<ScanWatcher> watchers = new ArrayList<>();
  private final List<Runnable> frameListeners = new ArrayList<>();

  public Glass(Board board) {
    this.board = board;
    panel = board.setup().panel();
    chip = board.datasheet();
    for (List<String> chain : board.chipset().chains()) {
      Runnable onFrame =
          watchers.isEmpty() ? () -> frameListeners.forEach(Runnable::run) : () -> {};
      watchers.add(new ScanWatcher(board, chain, onFrame));
    }
  }

  /**
   * Calls a listener each time that {@link #screen} has a new frame from the master. While it
   * listens, no frame is skipped.
   */
  public Subscription onFrame(Runnable listener) {
    return new Subscriptions()
        .add(Subscriptions.toList(frameListeners, listener))
        .add(board.simulation().everyCycle());
  }

  /** Runs until a frame has been scanned that shows everything written so far. */
  public void scanFreshFrame() {
    // A write in the last clocks of a line is too late for the next, whose fetch has begun.
    boolean running = board.oscillator().isRunning();
    long latency = running ? board.oscillator().timeOf(ScanInputs.LATENCY) : 0;
    board.timeline().pass(latency);
    long[] firstFreshLine = new long[watchers.size()];
    for (int i = 0; i < firstFreshLine.length; i++) {
      firstFreshLine[i] = watchers.get(i).lineCount() + STALE_LINES;
    }
    board.timeline().pass(running ? board.oscillator().timeOf(POLL_CLOCKS) - latency : 0);
    for (int i = 0; i < firstFreshLine.length; i++) {
      scanFrom(watchers.get(i), firstFreshLine[i]);
    }
  }

  /** Returns the last whole frame. */
  public Screen screen() {
    ScanWatcher master = watchers.get(0);
    boolean tall =
        chip.has(Trait.TALL_FONT)
            && !panel.isGraphic()
            && !panel.isSplit()
            && master.lines() == (1 << TALL_CELL_HEIGHT) - 1;
    int width = panel.isGraphic() ? panel.columns() : panel.columns() * CELL_WIDTH;
    int height = panel.isGraphic() ? panel.rows() : panel.rows() * CELL_HEIGHT;
    double[] brightness = new double[watchers.size()];
    for (int i = 0; i < brightness.length; i++) {
      int lines = Long.bitCount(watchers.get(i).lines());
      brightness[i] = board.brightness(i, lines);
    }
    DotMap map = board.chipset().dots();
    List<String> dots = new ArrayList<>();
    // One row of the 5 x 10 font is a glass of its own, which the panel's size does not tell.
    for (int y = 0; y < Math.max(height, tall ? TALL_CELL_HEIGHT : 0); y++) {
      int down = y;
      dots.add(row(width, brightness, x -> map.at(x, down)));
    }
    return new Frame(
        panel,
        chip.technology(),
        List.copyOf(dots),
        chip.has(Trait.ICON_LINE) ? row(width, brightness, x -> iconAbove(map.at(x, 0))) : "",
        master.frameRate(),
        Math.max(brightness[0], brightness[brightness.length - 1]),
        haze(map),
        new TextReader(
            board.font(), board.master().fontTable(), chip.has(Trait.MIXED_FONTS), tall));
  }

  private Frame.Haze haze(DotMap map) {
    long[] lines = new long[watchers.size()];
    double[] strength = new double[lines.length];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = watchers.get(i).lines();
      strength[i] = board.controllers().get(i).power().haze(Long.bitCount(lines[i]));
    }
    if (strength[0] + strength[lines.length - 1] == 0) {
      return Frame.Haze.NONE;
    }
    return (x, y) -> {
      DotMap.Dot dot = map.at(x, y);
      return (lines[dot.controller()] >> dot.com() & 1) == 0 ? 0 : strength[dot.controller()];
    };
  }

  private void scanFrom(ScanWatcher watcher, long line) {
    int stillFor = 0;
    while (!watcher.hasFrameFrom(line)) {
      if (!board.oscillator().isRunning() || stillFor > ScanWatcher.STANDSTILL_CLOCKS) {
        watcher.freeze(/* dark= */ !board.oscillator().isRunning());
        return;
      }
      long before = watcher.lineCount();
      board.timeline().pass(board.oscillator().timeOf(POLL_CLOCKS));
      stillFor = watcher.lineCount() == before ? stillFor + POLL_CLOCKS : 0;
    }
  }

  private static DotMap.Dot iconAbove(DotMap.Dot top) {
    return new DotMap.Dot(top.controller(), ScanWatcher.ICON_LINE, top.seg());
  }

  private String row(int width, double[] brightness, IntFunction<DotMap.Dot> dotAt) {
    char[] row = new char[width];
    for (int x = 0; x < width; x++) {
      DotMap.Dot dot = dotAt.apply(x);
      boolean lit =
          brightness[dot.controller()] > 0
              && watchers.get(dot.controller()).isLit(dot.com(), dot.seg());
      row[x] = lit ? '#' : '.';
    }
    return new String(row);
  }
}
