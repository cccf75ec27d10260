package dev.comseg.waves.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens and closes input, with a refusal in place of a checked exception. */
public final class InputFile {
  private InputFile() {}

  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "is a directory; name a file in it");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    }
  }

  public static void close(InputStream in) {
    try {
      in.close();
    } catch (IOException ignored) {
      // All that was wanted has been read, so nothing is lost.
    }
  }
}
