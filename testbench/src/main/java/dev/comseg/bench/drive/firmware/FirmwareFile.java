package dev.comseg.bench.drive.firmware;

import dev.comseg.avr.image.BadImageException;
import dev.comseg.avr.image.Image;
import dev.comseg.waves.io.BadInputException;
import dev.comseg.waves.io.FileErrors;
import dev.comseg.waves.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Opens a built program. */
public final class FirmwareFile {
  /** The flash holds 32 KB; the rest of an ELF file is debugging information. */
  private static final int MOST_MEGABYTES = 32;

  private FirmwareFile() {}

  /** Whether a file's name says that it is firmware. */
  public static boolean isNamedLikeOne(Path file) {
    return ends(file, "elf|hex|ihx|ino");
  }

  /** A HEX file has no symbols, so the ELF file beside it is used if it holds the same program. */
  static Image open(Path file) {
    if (ends(file, "ino|pde|c|cpp|s") || Files.isDirectory(file)) {
      throw new BadInputException(
          file.toString(),
          "give the built program, an .elf or .hex file; in the Arduino IDE, Sketch > Export"
              + " Compiled Binary makes it");
    }
    Image image = read(file);
    Path elf = Path.of(file.toString().replaceFirst("(?i)(\\.with_bootloader)?\\.hex$", ".elf"));
    if (elf.equals(file) || !Files.isRegularFile(elf)) {
      return image;
    }
    try {
      return image.withSourcesOf(read(elf));
    } catch (BadInputException e) {
      return image; // nobody asked for that file
    }
  }

  private static Image read(Path file) {
    int most = MOST_MEGABYTES << 20;
    try (InputStream in = InputFile.open(file)) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw new BadInputException(
            file.toString(), "is over the limit of " + MOST_MEGABYTES + " MB for firmware");
      }
      return Image.of(bytes);
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    } catch (BadImageException e) {
      throw new BadInputException(file.toString(), String.valueOf(e.getMessage()));
    }
  }

  private static boolean ends(Path file, String endings) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + endings + ")");
  }
}
