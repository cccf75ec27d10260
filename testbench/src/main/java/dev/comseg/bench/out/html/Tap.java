package dev.comseg.bench.out.html;

import static dev.comseg.bench.out.html.Track.BITS_PER_DIGIT;

import dev.comseg.sim.Probe;
import java.util.HexFormat;

/** Copies a signal of the netlist to a track, whenever it is asked to look. */
final class Tap {
  private final Probe probe;
  private final Track.Builder track;
  private final long[] words;
  private boolean paused = true;

  Tap(String path, Probe probe) {
    this.probe = probe;
    track = new Track.Builder(path, probe.width());
    words = new long[(probe.width() + Long.SIZE - 1) / Long.SIZE];
  }

  void onChange(Runnable listener) {
    probe.onChange(listener);
  }

  /** Returns whether there was a change to record. */
  boolean look(long time) {
    boolean changed = paused;
    for (int i = 0; i < words.length; i++) {
      long word = probe.word(i);
      changed |= word != words[i];
      words[i] = word;
    }
    if (changed) {
      paused = false;
      track.set(time, digits());
    }
    return changed;
  }

  void pause(long time) {
    paused = true;
    track.set(time, Track.LEFT_OUT);
  }

  Track track() {
    return track.build();
  }

  private String digits() {
    StringBuilder all = new StringBuilder();
    for (int i = words.length - 1; i >= 0; i--) {
      all.append(HexFormat.of().toHexDigits(words[i]));
    }
    return all.substring(all.length() - (probe.width() + BITS_PER_DIGIT - 1) / BITS_PER_DIGIT);
  }
}
