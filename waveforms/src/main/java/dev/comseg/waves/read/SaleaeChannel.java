package dev.comseg.waves.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.InputFile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Steps through one file of Logic 2's binary export. It holds chunks, each with a first level and
 * the times at which the level toggles. Version 0 has one chunk. All numbers are little-endian.
 */
final class SaleaeChannel implements AutoCloseable {
  /** The time of a channel that has no further step. */
  static final long OVER = Long.MAX_VALUE;

  private static final int DIGITAL = 0;
  private static final double PS_PER_SECOND = 1e12;

  private final Path path;
  private final DataInputStream in;
  private int version;
  private long chunksLeft = -1;
  private long togglesLeft;
  private long chunkEnd;
  private double hertz;
  private long time = Long.MIN_VALUE;
  private Level level = Level.UNKNOWN;

  /** Opens the file, ahead of its first step. */
  SaleaeChannel(Path path) {
    this.path = path;
    in = new DataInputStream(new BufferedInputStream(InputFile.open(path)));
  }

  /** Moves to the next toggle, or to where a chunk begins, or to where a gap does. */
  void step() {
    try {
      if (chunksLeft < 0) {
        readHeader();
      }
      if (togglesLeft > 0) {
        togglesLeft--;
        moveTo(readTime(), level == Level.LOW ? Level.HIGH : Level.LOW);
      } else if (chunksLeft == 0) {
        time = OVER;
      } else if (level != Level.UNKNOWN) {
        moveTo(Math.max(time, chunkEnd), Level.UNKNOWN);
      } else {
        readChunkHeader();
      }
    } catch (IOException e) {
      throw refusal(e);
    }
  }

  /** Passes over all toggles, and returns the time at which the last chunk ends. */
  long skipToEnd() {
    try {
      while (time != OVER) {
        in.skipNBytes(togglesLeft * Double.BYTES);
        togglesLeft = 0;
        step();
      }
    } catch (IOException e) {
      throw refusal(e);
    }
    return chunkEnd;
  }

  long time() {
    return time;
  }

  /** Returns the level from this step on, which is unknown between chunks. */
  Level level() {
    return level;
  }

  /** Returns the sample rate, which only version 1 states. */
  SampleClock clock() {
    return SampleClock.ofRate(Double.toString(hertz));
  }

  @Override
  public void close() {
    InputFile.close(in);
  }

  private void readHeader() throws IOException {
    boolean marked =
        new String(in.readNBytes(CaptureFile.SALEAE.length()), ISO_8859_1)
            .equals(CaptureFile.SALEAE);
    version = Integer.reverseBytes(in.readInt());
    if (!marked || version < 0 || version > 1) {
      throw refusal("is not version 0 or 1 of Logic 2's binary export; " + Unreadable.LOGIC_2);
    }
    if (Integer.reverseBytes(in.readInt()) != DIGITAL) {
      throw refusal(Unreadable.VOLTS);
    }
    chunksLeft = version == 0 ? 1 : readCount();
  }

  private void readChunkHeader() throws IOException {
    chunksLeft--;
    Level first = in.readInt() == 0 ? Level.LOW : Level.HIGH;
    hertz = version == 0 ? 0 : readDouble();
    moveTo(readTime(), first);
    chunkEnd = readTime();
    togglesLeft = readCount();
  }

  private void moveTo(long ps, Level next) {
    if (ps < time) {
      throw refusal("time runs backwards, so the file is damaged; export it again");
    }
    time = ps;
    level = next;
  }

  private long readTime() throws IOException {
    double ps = readDouble() * PS_PER_SECOND;
    if (Double.isNaN(ps) || Math.abs(ps) > (double) CaptureLimits.LATEST_PS) {
      throw refusal("a time " + CaptureLimits.TOO_LATE);
    }
    return Math.round(ps);
  }

  private long readCount() throws IOException {
    long count = Long.reverseBytes(in.readLong());
    if (count < 0 || count > Long.MAX_VALUE / Double.BYTES) {
      throw new EOFException();
    }
    return count;
  }

  private double readDouble() throws IOException {
    return Double.longBitsToDouble(Long.reverseBytes(in.readLong()));
  }

  private BadInputException refusal(String text) {
    return new BadInputException(path.toString(), text);
  }

  private BadInputException refusal(IOException failure) {
    return failure instanceof EOFException
        ? refusal("was cut off; copy or export it again")
        : FileErrors.reading(path.toString(), failure);
  }
}
