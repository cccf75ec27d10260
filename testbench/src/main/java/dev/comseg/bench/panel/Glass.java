package dev.comseg.bench.panel;

import static dev.comseg.bench.board.Chipset.CELL_WIDTH;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Panel;
import dev.comseg.bench.Screen;
import dev.comseg.bench.board.Board;
import java.util.ArrayList;
import java.util.List;

/** The panel: which COM and SEG lines cross at each dot, and what they last showed. */
public final class Glass {
  public static final int CELL_HEIGHT = 8;
  public static final int TALL_CELL_HEIGHT = 11;
  private static final int OLED_LINES = 16;

  /** A line is shifted in while the one before it shows, so the second from now is all new. */
  private static final int STALE_LINES = 2;

  /** More than two of the longest lines. */
  private static final int STANDSTILL_CLOCKS = 3_000;

  private static final int POLL_CLOCKS = 50;

  private final Board board;
  private final Panel panel;
  private final boolean lcd;
  private final List<ScanWatcher> watchers = new ArrayList<>();
  private Runnable frameListener = () -> {};

  public Glass(Board board) {
    this.board = board;
    panel = board.setup().panel();
    lcd = board.setup().chip() == Chip.RW1067;
    for (List<String> chain : board.chipset().chains()) {
      Runnable onFrame = watchers.isEmpty() ? () -> frameListener.run() : () -> {};
      watchers.add(new ScanWatcher(board, chain, onFrame));
    }
  }

  /** Calls a listener each time that {@link #screen} has a new frame from the master. */
  public void onFrame(Runnable listener) {
    Runnable earlier = frameListener;
    frameListener =
        () -> {
          earlier.run();
          listener.run();
        };
  }

  /** Runs until a frame has been scanned that shows everything written so far. */
  public void scanFreshFrame() {
    long[] firstFreshLine = new long[watchers.size()];
    for (int i = 0; i < firstFreshLine.length; i++) {
      firstFreshLine[i] = watchers.get(i).lineCount() + STALE_LINES;
    }
    for (int i = 0; i < firstFreshLine.length; i++) {
      scanFrom(watchers.get(i), firstFreshLine[i]);
    }
  }

  /** Returns the last whole frame. */
  public Screen screen() {
    ScanWatcher master = watchers.get(0);
    boolean tall = !lcd && !panel.isGraphic() && master.lines() == (1 << TALL_CELL_HEIGHT) - 1;
    int width = panel.isGraphic() ? panel.columns() : panel.columns() * CELL_WIDTH;
    int height = panel.isGraphic() ? panel.rows() : panel.rows() * CELL_HEIGHT;
    double[] brightness = new double[watchers.size()];
    for (int i = 0; i < brightness.length; i++) {
      int lines = Long.bitCount(watchers.get(i).lines());
      brightness[i] = board.supply().brightness(board.controllers().get(i), lines);
    }
    List<String> dots = new ArrayList<>();
    // One row of the 5 x 10 font is a glass of its own, which the panel's size does not tell.
    for (int y = 0; y < Math.max(height, tall ? TALL_CELL_HEIGHT : 0); y++) {
      dots.add(row(y, width, brightness));
    }
    return new Frame(
        panel,
        List.copyOf(dots),
        lcd ? row(ScanWatcher.ICON_LINE, width, brightness) : "",
        master.frameRate(),
        Math.max(brightness[0], brightness[brightness.length - 1]),
        new TextReader(board.font(), board.master().fontTable(), /* mixesTables= */ lcd, tall));
  }

  private void scanFrom(ScanWatcher watcher, long line) {
    int stillFor = 0;
    while (!watcher.hasFrameFrom(line)) {
      if (!board.oscillator().isRunning() || stillFor > STANDSTILL_CLOCKS) {
        watcher.freeze(/* dark= */ !board.oscillator().isRunning());
        return;
      }
      long before = watcher.lineCount();
      board.timeline().pass(board.oscillator().timeOf(POLL_CLOCKS));
      stillFor = watcher.lineCount() == before ? stillFor + POLL_CLOCKS : 0;
    }
  }

  private String row(int y, int width, double[] brightness) {
    char[] row = new char[width];
    for (int x = 0; x < width; x++) {
      int chip = 0;
      int line = y;
      int segment = x;
      if (lcd) { // two controllers lie side by side
        int share = width / watchers.size();
        chip = x / share;
        segment = x % share;
      } else if (y >= OLED_LINES) { // the lower half is a second controller's, or folded back
        line = y - OLED_LINES;
        chip = watchers.size() - 1;
        segment = chip == 0 ? x + width : x;
      }
      row[x] = brightness[chip] > 0 && watchers.get(chip).isLit(line, segment) ? '#' : '.';
    }
    return new String(row);
  }
}
