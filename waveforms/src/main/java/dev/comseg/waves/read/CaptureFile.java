package dev.comseg.waves.read;

import static java.io.InputStream.nullInputStream;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.InputFile;
import dev.comseg.waves.io.TextScanner;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;

/** A capture on disk: what its first bytes say that it is, and its text, inflated if need be. */
final class CaptureFile {
  /** Begins a line such as {@code META samplerate: 1000000}, which sigrok-cli may print first. */
  static final String META = "META";

  static final String SALEAE = "<SALEAE>";

  private static final String ZIP = "PK\003\004";
  private static final String GZIP = "\037\213";
  private static final int MAGIC_BYTES = 16;
  private static final int GZIP_BUFFER_BYTES = 64 * 1024;

  private final Path path;
  private final String magic;
  private final long size;

  CaptureFile(Path path) {
    this.path = path;
    if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
      throw refusal("is a pipe or a device, but a capture is read twice; save it to a file first");
    }
    try (InputStream in = Files.isDirectory(path) ? nullInputStream() : InputFile.open(path)) {
      magic = new String(in.readNBytes(MAGIC_BYTES), ISO_8859_1);
      size = Files.size(path);
    } catch (IOException e) {
      throw refusal(e);
    }
    Optional<String> other = Unreadable.file(magic, path.toString());
    if (other.isPresent()) {
      throw refusal(other.get());
    }
  }

  Path path() {
    return path;
  }

  boolean isZip() {
    return magic.startsWith(ZIP);
  }

  /** No other format is a folder. */
  boolean isSaleaeBinary() {
    return magic.startsWith(SALEAE) || Files.isDirectory(path);
  }

  boolean isVcd() {
    try (TextScanner text = text()) {
      if (!text.nextWord()) {
        throw refusal("is empty; record or export it again");
      }
      while (text.text().equals(META)) {
        if (!text.nextLine() || !text.nextWord()) {
          return false;
        }
      }
      return text.text().startsWith("$");
    }
  }

  TextScanner text() {
    return text(share -> {});
  }

  TextScanner text(DoubleConsumer progress) {
    InputStream in = new MeteredStream(InputFile.open(path), new ProgressMeter(size, progress));
    try {
      if (magic.startsWith(GZIP)) {
        in = new MeteredStream(new GZIPInputStream(in, GZIP_BUFFER_BYTES), this::checkInflated);
      }
    } catch (IOException e) {
      InputFile.close(in);
      throw refusal(e);
    }
    return new TextScanner(in, path.toString());
  }

  void checkInflated(long bytes) {
    if (bytes < 0 || bytes > CaptureLimits.INFLATED_BYTES) {
      throw refusal(CaptureLimits.TOO_BIG);
    }
  }

  BadInputException refusal(String text) {
    return new BadInputException(path.toString(), text);
  }

  BadInputException refusal(IOException failure) {
    return FileErrors.reading(path.toString(), failure);
  }
}
