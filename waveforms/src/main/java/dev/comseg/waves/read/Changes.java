package dev.comseg.waves.read;

import dev.comseg.waves.read.Capture.Sink;

/** Gathers all changes of one moment, and tells the sink when time moves on, if any are left. */
final class Changes {
  private static final long NO_GAP = -1;

  private final Sink sink;
  private final long allChannels;
  private boolean started;
  private long origin;
  private long now;
  private long high;
  private long unknown;
  private long floating;
  private long toldFloating;
  private boolean recording = true;
  private boolean anyKnown;
  private long gapStart = NO_GAP;

  // No sample has a channel both high and unknown, so the first one always counts as a change.
  private long toldHigh = -1;
  private long toldUnknown = -1;

  Changes(int channels, Sink sink) {
    this.sink = sink;
    allChannels = channels == 0 ? 0 : -1L >>> (Long.SIZE - channels);
    unknown = allChannels;
  }

  /** Moves to a time of the file's own. Returns false if that is in the past. */
  boolean moveTo(long ps) {
    if (!started) {
      started = true;
      origin = Math.min(ps, 0);
    } else if (ps > now) {
      tell();
    } else if (ps < now) {
      return false;
    }
    now = ps;
    return true;
  }

  /** Sets the levels of the channels in the mask. Before any time is given, it is 0. */
  void set(long mask, long newHigh, long newUnknown) {
    started = true;
    high = (high & ~mask) | newHigh;
    unknown = (unknown & ~mask) | newUnknown;
    floating &= ~mask;
  }

  /** Says that some unknown channels are at z. */
  void letFloat(long mask) {
    floating |= mask;
  }

  /** Says whether the file has data from this moment on. */
  void recording(boolean on) {
    recording = on;
  }

  boolean isEmpty() {
    return !started;
  }

  /** Returns the last time. */
  long finish() {
    tell();
    return now - origin;
  }

  private void tell() {
    if (recording && gapStart != NO_GAP) {
      sink.gap(gapStart, now - origin);
      gapStart = NO_GAP;
    } else if (!recording && anyKnown && gapStart == NO_GAP) {
      gapStart = now - origin;
    }
    boolean floatsOtherwise = floating != toldFloating;
    if (floatsOtherwise) {
      toldFloating = floating;
      sink.floating(floating);
    }
    if (high != toldHigh || unknown != toldUnknown || floatsOtherwise) {
      anyKnown |= unknown != allChannels;
      toldHigh = high;
      toldUnknown = unknown;
      sink.levels(now - origin, high, unknown);
    }
  }
}
