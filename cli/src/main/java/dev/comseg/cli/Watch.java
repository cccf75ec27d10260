package dev.comseg.cli;

import dev.comseg.bench.Time;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.run.Recorder;
import dev.comseg.bench.run.Report;
import dev.comseg.bench.run.Rig;
import dev.comseg.bench.text.Units;
import java.util.concurrent.locks.LockSupport;

/** Draws the panel as it changes, and holds the run back to the pace of the clock on the wall. */
final class Watch implements Recorder {
  private static final long LOOK_EVERY = Time.ms(20);
  private static final long PICOSECONDS_A_NANOSECOND = 1_000;

  /** A run that falls further behind than this many nanoseconds does not race to catch up. */
  private static final long LONGEST_LAG = 100_000_000;

  private final StandardStream out;
  private final boolean inPlace;
  private String picture = "";
  private long linesDrawn;
  private long due;

  /** Draws each picture over the last if {@code inPlace}, and else under it. */
  Watch(StandardStream out, boolean inPlace) {
    this.out = out;
    this.inPlace = inPlace;
  }

  @Override
  public void start(Rig rig) {
    due = System.nanoTime();
    lookLater(rig);
  }

  @Override
  public void finish(Report report) {
    abandon();
  }

  @Override
  public void abandon() {
    out.writeRaw(erasure());
    out.flush();
    linesDrawn = 0;
  }

  private void lookLater(Rig rig) {
    Timeline timeline = rig.board().timeline();
    timeline.at(timeline.now() + LOOK_EVERY, () -> look(rig));
  }

  private void look(Rig rig) {
    due = Math.max(due + LOOK_EVERY / PICOSECONDS_A_NANOSECOND, System.nanoTime() - LONGEST_LAG);
    while (due > System.nanoTime()) {
      LockSupport.parkNanos(due - System.nanoTime());
    }
    String now = rig.glass().screen().toString();
    if (!now.equals(picture)) {
      picture = now;
      String text = "At " + Units.instant(rig.board().timeline().elapsed()) + ":\n" + picture;
      out.writeRaw(erasure() + (inPlace ? withoutWrapping(text) : text + "\n"));
      out.flush();
      linesDrawn = inPlace ? text.lines().count() : 0;
    }
    lookLater(rig);
  }

  /** Moves the cursor up over the last picture, and clears from there. */
  private String erasure() {
    return linesDrawn == 0 ? "" : "\033[" + linesDrawn + "F\033[J";
  }

  /** A line that wrapped in a narrow terminal would spoil the count of lines. */
  private static String withoutWrapping(String text) {
    return "\033[?7l" + text + "\033[?7h";
  }
}
