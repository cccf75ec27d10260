package dev.comseg.bench.board;

/** The mean and the swing of a quantity over the last frame, which is the period of the load. */
final class FrameMeter {
  /** Two frames whose means differ by a smaller share than this are alike. */
  private static final double ALIKE = 0.001;

  private static final class Window {
    long duration;
    double area;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
  }

  private Window growing = new Window();
  private Window last = new Window();
  private boolean steady;
  private long time;
  private double value;

  /** Takes a point, which a straight line joins to the one before. */
  void sample(long now, double next) {
    growing.duration += now - time;
    growing.area += (double) (now - time) * (value + next) / 2;
    growing.lowest = Math.min(growing.lowest, next);
    growing.highest = Math.max(growing.highest, next);
    time = now;
    value = next;
  }

  void endFrame() {
    double mean = meanOf(growing);
    steady = last.duration > 0 && Math.abs(mean - meanOf(last)) <= ALIKE * mean;
    last = growing;
    growing = new Window();
    sample(time, value);
  }

  /** Forgets all but the latest point. */
  void restart() {
    last = new Window();
    growing = new Window();
    steady = false;
    sample(time, value);
  }

  /** Whether the last two frames were alike. */
  boolean isSteady() {
    return steady;
  }

  double mean() {
    return meanOf(shown());
  }

  double swing() {
    return shown().highest - shown().lowest;
  }

  boolean hasRecentFrame() {
    return last.duration > 0 && growing.duration <= 2 * last.duration;
  }

  /** If there has been no frame lately, the time since stands in for it. */
  private Window shown() {
    return hasRecentFrame() ? last : growing;
  }

  private double meanOf(Window window) {
    return window.duration == 0 ? value : window.area / (double) window.duration;
  }
}
