package dev.comseg.waves.read;

import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Recorded logic levels, in any of the formats of docs/captures.md. Opening reads only the start of
 * the file (but all of Digilent's CSV), so {@link #play} can still refuse it. No file stays open
 * between calls.
 */
public interface Capture {
  /** One recorded line: a scalar, whose {@code bit} is -1, or one bit of a vector. */
  record Channel(String scope, String name, int bit) {
    static Channel scalar(String name) {
      return new Channel("", name, -1);
    }

    /** Returns the name as a user would type it, such as {@code E} or {@code DB[4]}. */
    public String label() {
      return bit < 0 ? name : name + "[" + bit + "]";
    }

    /** Returns the label after its scope, such as {@code top.lcd.DB[4]}. */
    public String path() {
      return scope.isEmpty() ? label() : scope + "." + label();
    }
  }

  /**
   * A named column that is no channel.
   *
   * @param reason completes a sentence about the column, with the remedy: {@code is empty; ...}
   */
  record Omitted(String name, String reason) {}

  /** Gets the first sample, and then each moment at which a chosen channel changes. */
  @FunctionalInterface
  interface Sink {
    /** Bit i of each mask is the i-th chosen channel. An unknown channel is never high. */
    void levels(long ps, long high, long unknown);

    /** Hears which of the unknown channels are at z, from the next levels on. */
    default void floating(long channels) {}

    /** Hears, as the data resumes, of a stretch in which the analyser recorded nothing. */
    default void gap(long fromPs, long toPs) {}
  }

  /** Returns the format's name, such as {@code sigrok session}, {@code VCD} or {@code CSV}. */
  String format();

  /** Returns the lines of a VCD's header comments; for other formats, nothing. */
  String comment();

  /** Returns the digital channels in the file's order, with a vector's lowest bit first. */
  List<Channel> channels();

  /**
   * Returns the columns of a CSV file that are left out, so that a missing pin can be explained.
   */
  List<Omitted> omitted();

  /** Returns the time between samples in picoseconds, or 0 if the times are exact. */
  long samplePeriod();

  boolean samplePeriodIsEstimated();

  /** Streams up to 64 channels to the sink, and returns the time at which the capture ends. */
  default long play(int[] channelIndices, Sink sink) {
    return play(channelIndices, sink, share -> {});
  }

  /** Also tells {@code progress} the share of the file that is read, about a hundred times. */
  long play(int[] channelIndices, Sink sink, DoubleConsumer progress);
}
