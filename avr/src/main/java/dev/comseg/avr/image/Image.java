package dev.comseg.avr.image;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.avr.core.CodeCache;
import dev.comseg.avr.core.Flash;
import dev.comseg.avr.debug.SourceMap;
import java.util.Map;

/**
 * A built program: what a programmer would write to the chip, and where in the source it is from.
 */
public final class Image {
  private final CodeCache program;
  private final byte[] eeprom;
  private final SourceMap sources;

  private Image(Contents contents, SourceMap sources) {
    this.sources = sources;
    Flash flash = new Flash(contents.flash);
    eeprom = contents.eeprom;
    StartUpCode.check(flash);
    program = new CodeCache(flash);
  }

  /**
   * Reads an ELF or an Intel HEX file, whichever its contents are.
   *
   * @throws BadImageException if it is neither, is damaged, or is for another processor
   */
  public static Image of(byte[] file) {
    Contents contents = new Contents();
    if (Elf.isElf(file)) {
      Elf elf = new Elf(file);
      elf.load(contents);
      return new Image(contents, new SourceMap(elf.sections()));
    }
    if (!recognises(file)) {
      throw new BadImageException(
          file.length == 0 ? "the file is empty" : "this is neither an ELF nor an Intel HEX file");
    }
    IntelHex.read(text(file), contents);
    return new Image(contents, new SourceMap(Map.of()));
  }

  /** Whether a file that begins with these bytes is meant to be firmware. */
  public static boolean recognises(byte[] start) {
    return Elf.isElf(start) || text(start).stripLeading().startsWith(":");
  }

  public CodeCache program() {
    return program;
  }

  /** Returns a copy of the EEPROM's first contents. */
  public byte[] eeprom() {
    return eeprom.clone();
  }

  public SourceMap sources() {
    return sources;
  }

  /** An editor or PowerShell may have added a byte order mark, or saved the file as UTF-16. */
  private static String text(byte[] file) {
    boolean wide = file.length > 1 && (file[0] & file[1] & 0xFE) == 0xFE;
    return new String(file, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
  }
}
