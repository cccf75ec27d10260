package dev.comseg.bench.out.html;

import static dev.comseg.bench.out.html.Track.BITS_PER_DIGIT;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Pads;
import dev.comseg.bench.board.Timeline;
import dev.comseg.bench.bus.Lines;
import dev.comseg.bench.out.html.Excerpts.Kept;
import dev.comseg.bench.out.trace.BusPins;
import dev.comseg.bench.out.trace.BusPins.BusPin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Records the bus pins and the busy flag. */
final class BusLog {
  /** A write that {@code --patient} held back, at a time of the capture. */
  record Hold(long at, long length) {}

  /** The board's lines, and for how long the capture has stood still so far. */
  record Sample(long time, long held, int levels, int unknown, int floating, boolean busy) {}

  final Excerpts<Sample> samples = new Excerpts<>(100_000, 300, 10_000);

  private final Board board;

  BusLog(Board board) {
    this.board = board;
    BusPins.onChange(board, this::sample);
  }

  List<Track> tracks() {
    List<Track> tracks = new ArrayList<>();
    for (BusPin pin : BusPins.of(board)) {
      boolean halfWired = pin.lines() == Lines.DB && Lines.isFourBit(board.setup().bus());
      BusPin wired = halfWired ? new BusPin("db7..4", Lines.DB_HIGH) : pin;
      tracks.add(track(wired.path(), wired.width(), sample -> digits(wired, sample)));
    }
    tracks.add(track("busy", 1, sample -> sample.busy ? "1" : "0"));
    return tracks;
  }

  List<Hold> holds() {
    List<Hold> holds = new ArrayList<>();
    long held = 0;
    for (Kept<Sample> kept : samples.end()) {
      Sample sample = kept.item();
      if (sample.held > held) {
        holds.add(new Hold(sample.time - sample.held, sample.held - held));
        held = sample.held;
      }
    }
    return holds;
  }

  private void sample() {
    Timeline timeline = board.timeline();
    Pads pads = board.pads();
    long time = timeline.elapsed();
    boolean busy = board.master().busy().isHigh();
    long held = time - timeline.recorded();
    samples.add(new Sample(time, held, pads.levels(), pads.unknown(), pads.floating(), busy));
  }

  private Track track(String path, int width, Function<Sample, String> value) {
    Track.Builder track = new Track.Builder(path, width);
    long previous = 0;
    for (Kept<Sample> kept : samples.end()) {
      if (kept.skipped() > 0) {
        track.set(previous, Track.LEFT_OUT);
      }
      previous = kept.item().time;
      track.set(previous, value.apply(kept.item()));
    }
    return track.build();
  }

  private static String digits(BusPin pin, Sample sample) {
    StringBuilder digits = new StringBuilder();
    for (int low = 0; low < pin.width(); low += BITS_PER_DIGIT) {
      if (digit(pin.in(sample.unknown), low) != 0) {
        digits.append('x');
      } else if (digit(pin.in(sample.floating), low) != 0) {
        digits.append('z');
      } else {
        digits.append(Integer.toHexString(digit(pin.in(sample.levels), low)));
      }
    }
    return digits.reverse().toString();
  }

  private static int digit(long bits, int low) {
    return (int) (bits >> low) % (1 << BITS_PER_DIGIT);
  }
}
