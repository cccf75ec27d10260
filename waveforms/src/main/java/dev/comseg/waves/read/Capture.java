package dev.comseg.waves.read;

import dev.comseg.waves.io.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/**
 * Recorded logic levels, in any of the formats of docs/captures.md. Opening reads only the start of
 * the file, so {@link #play} can still refuse it. No file stays open between calls.
 */
public final class Capture {
  /** One recorded line: a scalar, whose {@code bit} is -1, or one bit of a vector. */
  public record Channel(String scope, String name, int bit) {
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
  public record Omitted(String name, String reason) {}

  /** Gets the first sample, and then each moment at which a chosen channel changes. */
  @FunctionalInterface
  public interface Sink {
    /** Bit i of each mask is the i-th chosen channel. An unknown channel is never high. */
    void levels(long ps, long high, long unknown);

    /** Hears, as the data resumes, of a stretch in which the analyser recorded nothing. */
    default void gap(long fromPs, long toPs) {}
  }

  private final CaptureFile file;
  private final Source source;

  private Capture(CaptureFile file, Source source) {
    this.file = file;
    this.source = source;
  }

  public static Capture open(Path path) {
    return open(path, 0);
  }

  /** Opens a file whose sample period the user has given; 0 means that they have not. */
  public static Capture open(Path path, long samplePeriodPs) {
    if (samplePeriodPs < 0) {
      throw new BadInputException("--sample-rate must be above zero, such as 24MHz");
    }
    // Logic 2 puts its CSV export into a folder too.
    Path inFolder = path.resolve("digital.csv");
    CaptureFile file = new CaptureFile(Files.isRegularFile(inFolder) ? inFolder : path);
    return new Capture(file, sourceOf(file, SampleClock.ofPeriod(samplePeriodPs)));
  }

  private static Source sourceOf(CaptureFile file, SampleClock given) {
    if (file.isSaleaeBinary()) {
      return new SaleaeExport(file, given);
    }
    if (!file.isZip()) {
      return file.isVcd() ? new VcdSource(file, given) : new CsvSource(file, given);
    }
    try (Archive archive = new Archive(file)) {
      List<String> members = archive.names();
      if (members.contains(SigrokSession.METADATA)) {
        return new SigrokSession(file, archive, given);
      }
      if (members.contains(DsViewSession.HEADER)) {
        return new DsViewSession(file, archive, given);
      }
      throw file.refusal(Unreadable.archive(members));
    } catch (IOException e) {
      throw file.refusal(e);
    }
  }

  /** Returns the format's name, such as {@code sigrok session}, {@code VCD} or {@code CSV}. */
  public String format() {
    return source.format();
  }

  /** Returns the lines of a VCD's header comments; for other formats, nothing. */
  public String comment() {
    return source.comment();
  }

  /** Returns the digital channels in the file's order, with a vector's lowest bit first. */
  public List<Channel> channels() {
    return source.channels();
  }

  /**
   * Returns the columns of a CSV file that are left out, so that a missing pin can be explained.
   */
  public List<Omitted> omitted() {
    return source.omitted();
  }

  /** Returns the time between samples in picoseconds, or 0 if the times are exact. */
  public long samplePeriod() {
    return source.clock().period();
  }

  public boolean samplePeriodIsEstimated() {
    return source.clock().estimated();
  }

  /** Streams up to 64 channels to the sink, and returns the time at which the capture ends. */
  public long play(int[] channelIndices, Sink sink) {
    return play(channelIndices, sink, share -> {});
  }

  /** Also tells {@code progress} the share of the file that is read, about a hundred times. */
  public long play(int[] channelIndices, Sink sink, DoubleConsumer progress) {
    if (channelIndices.length > Long.SIZE) {
      throw new IllegalArgumentException("at most 64 channels can be played at once");
    }
    for (int index : channelIndices) {
      Objects.checkIndex(index, channels().size());
    }
    Timeline timeline = new Timeline(channelIndices.length, sink);
    source.play(channelIndices, timeline, progress);
    if (timeline.isEmpty()) {
      throw file.refusal("holds no samples; record or export it again");
    }
    long end = timeline.finish();
    progress.accept(1);
    return end;
  }
}
