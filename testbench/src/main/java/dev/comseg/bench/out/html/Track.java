package dev.comseg.bench.out.html;

import java.util.ArrayList;
import java.util.List;

/**
 * The changes of one signal.
 *
 * @param delays the picoseconds from each change's predecessor, which compress better than times
 * @param values in hexadecimal, with x or z for a digit that has no level
 */
record Track(String name, int width, List<Long> delays, List<String> values) {
  /** The value while a signal is not being recorded. */
  static final String LEFT_OUT = "";

  static final int BITS_PER_DIGIT = 4;

  /** Gathers changes, in the order of their times. */
  static final class Builder {
    private final Track track;
    private long lastTime;

    /** The page names a signal as a VCD does, but without the master's scope. */
    Builder(String path, int width) {
      String name = path.replaceFirst("^board\\.(master\\.)?", "");
      track = new Track(name, width, new ArrayList<>(), new ArrayList<>());
    }

    /** Of several values in one instant, the last counts. */
    void set(long time, String value) {
      int last = track.values.size() - 1;
      if (last >= 0 && time == lastTime) {
        track.values.set(last, value);
      } else if (last < 0 || !value.equals(track.values.get(last))) {
        track.delays.add(time - lastTime);
        track.values.add(value);
        lastTime = time;
      }
    }

    Track build() {
      return track;
    }
  }
}
