package dev.comseg.waves;

import dev.comseg.waves.read.Capture;
import dev.comseg.waves.read.Capture.Channel;
import dev.comseg.waves.read.CaptureReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** All that a capture tells. A change reads "time:levels", with the first chosen channel first. */
public record Played(List<String> labels, long period, List<String> changes, long end) {
  public static Played of(Path file) {
    return of(CaptureReader.open(file));
  }

  public static Played of(Capture capture) {
    return of(capture, IntStream.range(0, Math.min(64, capture.channels().size())).toArray());
  }

  public static Played of(Capture capture, int... chosen) {
    List<String> changes = new ArrayList<>();
    long end =
        capture.play(
            chosen,
            new Capture.Sink() {
              @Override
              public void levels(long ps, long high, long unknown) {
                changes.add(ps + ":" + Played.levels(chosen.length, high, unknown));
              }

              @Override
              public void gap(long fromPs, long toPs) {
                changes.add("gap " + fromPs + ".." + toPs);
              }
            });
    List<String> labels =
        IntStream.of(chosen).mapToObj(capture.channels()::get).map(Channel::label).toList();
    return new Played(labels, capture.samplePeriod(), changes, end);
  }

  /** A channel that is both high and unknown shows as "!". */
  public static String levels(int count, long high, long unknown) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append("01x!".charAt((int) ((high >>> i & 1) + 2 * (unknown >>> i & 1))));
    }
    return text.toString();
  }
}
