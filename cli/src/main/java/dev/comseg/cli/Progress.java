package dev.comseg.cli;

import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A line on a terminal that says how far long work has come. Short work shows nothing. */
final class Progress implements Recorder, AutoCloseable {
  private static final long FIRST_AFTER_MS = 1_500;
  private static final long EVERY_MS = 250;
  private static final String ERASE_LINE = "\r\033[K";

  private final StandardStream err;
  private final @Nullable Timer timer;
  private volatile @Nullable Rig rig;
  private volatile double share = -1;
  private boolean shown;
  private boolean closed;

  /** With {@code quiet}, other output is under way, and the line would tear it. */
  Progress(Terminal terminal, boolean quiet) {
    err = terminal.rawErr;
    timer = quiet || !isTerminal() ? null : new Timer(/* isDaemon= */ true);
    if (timer != null) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show();
            }
          },
          FIRST_AFTER_MS,
          EVERY_MS);
    }
  }

  /** Takes the share of a capture that has been read. */
  void read(double share) {
    this.share = share;
  }

  @Override
  public void start(Rig rig) {
    this.rig = rig;
  }

  @Override
  public void finish(Report report) {
    close();
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (shown) {
      err.writeRaw(ERASE_LINE);
      err.flush();
    }
  }

  private synchronized void show() {
    if (closed) {
      return;
    }
    Rig running = rig;
    // The time is read without a lock. A stale value does no harm here.
    String time =
        running == null
            ? ""
            : ", " + Units.span(running.board().timeline().elapsed()) + " simulated";
    err.writeRaw(
        ERASE_LINE
            + "Working"
            + (share < 0 ? time : ", " + Math.round(100 * share) + "% of the file"));
    err.flush();
    shown = true;
  }

  /**
   * The launcher knows about standard error itself; Java 22 to 24 have a console even in a pipe.
   */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    String told = System.getProperty("comseg.terminal");
    int java = Runtime.version().feature();
    return told != null
        ? Boolean.parseBoolean(told)
        : (java < 22 || java > 24) && System.console() != null;
  }
}
