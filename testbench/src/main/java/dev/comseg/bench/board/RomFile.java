package dev.comseg.bench.board;

import dev.comseg.bench.Setup;
import dev.comseg.chips.font.CharacterRom;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a board's character ROM. */
public final class RomFile {
  private RomFile() {}

  public static CharacterRom of(Setup setup) {
    return setup.cgrom().isPresent() ? read(setup.cgrom().get()) : CharacterRom.builtIn();
  }

  public static CharacterRom read(Path dump) {
    try (InputStream in = Files.newInputStream(dump)) {
      return CharacterRom.load(in.readNBytes(CharacterRom.MAX_FILE_BYTES + 1), dump.toString());
    } catch (IOException e) {
      String cause = Files.exists(dump) ? "cannot be read as a file" : "no such file";
      throw new IllegalArgumentException(
          dump + ": " + cause + "; check the character ROM's path", e);
    }
  }
}
