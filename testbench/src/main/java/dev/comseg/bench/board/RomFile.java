package dev.comseg.bench.board;

import dev.comseg.bench.Setup;
import dev.comseg.bench.text.Names;
import dev.comseg.chips.font.CharacterRom;
import dev.comseg.chips.font.FontTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds a board's character ROM. */
public final class RomFile {
  private RomFile() {}

  public static CharacterRom of(Setup setup) {
    CharacterRom builtIn = CharacterRom.of(firstTable(setup));
    return setup.cgrom().isPresent() ? read(setup.cgrom().get(), builtIn) : builtIn;
  }

  static FontTable firstTable(Setup setup) {
    return setup.rom().map(RomFile::mask).orElse(FontTable.of(0));
  }

  /** Finds a mask ROM, such as a02. */
  public static FontTable mask(String name) {
    return Names.find("ROM", name, FontTable.MASKS, FontTable::id);
  }

  /** Returns a ROM with the glyphs of a dump. */
  public static CharacterRom read(Path dump, CharacterRom original) {
    try (InputStream in = Files.newInputStream(dump)) {
      return original.withDump(in.readNBytes(CharacterRom.MAX_FILE_BYTES + 1), dump.toString());
    } catch (IOException e) {
      String cause = Files.exists(dump) ? "cannot be read as a file" : "no such file";
      throw new IllegalArgumentException(
          dump + ": " + cause + "; check the character ROM's path", e);
    }
  }
}
