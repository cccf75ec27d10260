package dev.comseg.waves.read;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** Opens a capture in whichever format its content shows. */
public final class CaptureReader implements Capture {
  /** Logic 2 puts its CSV export into a folder too. */
  private static final String CSV_IN_FOLDER = "digital.csv";

  private final CaptureFile file;
  private final Source source;

  private CaptureReader(CaptureFile file, Source source) {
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
    Path inFolder = path.resolve(CSV_IN_FOLDER);
    CaptureFile file = new CaptureFile(Files.isRegularFile(inFolder) ? inFolder : path);
    return new CaptureReader(file, sourceOf(file, SampleClock.ofPeriod(samplePeriodPs)));
  }

  /** Tells whether reading the input reads this file: a Logic 2 export is several. */
  public static boolean reads(Path input, Path file) {
    String name = String.valueOf(file.getFileName());
    boolean several =
        Files.isDirectory(input)
            || String.valueOf(input.getFileName()).matches(SaleaeExport.MEMBER);
    if (!several || !(name.matches(SaleaeExport.MEMBER) || name.equals(CSV_IN_FOLDER))) {
      return OutputFile.same(input, file);
    }
    return OutputFile.same(
        Files.isDirectory(input) ? input.resolve(name) : input.resolveSibling(name), file);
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

  @Override
  public String format() {
    return source.format();
  }

  @Override
  public String comment() {
    return source.comment();
  }

  @Override
  public List<Channel> channels() {
    return source.channels();
  }

  @Override
  public List<Omitted> omitted() {
    return source.omitted();
  }

  @Override
  public long samplePeriod() {
    return source.clock().period();
  }

  @Override
  public boolean samplePeriodIsEstimated() {
    return source.clock().estimated();
  }

  @Override
  public long play(int[] channelIndices, Sink sink, DoubleConsumer progress) {
    if (channelIndices.length > Long.SIZE) {
      throw new IllegalArgumentException("at most 64 channels can be played at once");
    }
    for (int index : channelIndices) {
      Objects.checkIndex(index, channels().size());
    }
    Changes changes = new Changes(channelIndices.length, sink);
    source.play(channelIndices, changes, progress);
    if (changes.isEmpty()) {
      throw file.refusal("holds no samples; record or export it again");
    }
    long end = changes.finish();
    progress.accept(1);
    return end;
  }
}
