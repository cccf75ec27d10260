package dev.comseg.avr.image;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.avr.core.CodeCache;
import dev.comseg.avr.core.Flash;
import dev.comseg.avr.debug.SourceMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A built program: what a programmer would write to the chip, and where in the source it is from.
 */
public final class Image {
  private final CodeCache program;
  private final byte[] eeprom;
  private final SourceMap sources;

  private Image(CodeCache program, byte[] eeprom, SourceMap sources) {
    this.program = program;
    this.eeprom = eeprom;
    this.sources = sources;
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
      return of(contents, new SourceMap(elf.sections()));
    }
    if (!text(file).stripLeading().startsWith(":")) {
      throw new BadImageException(
          file.length == 0 ? "the file is empty" : "this is neither an ELF nor an Intel HEX file");
    }
    IntelHex.read(text(file), contents);
    return of(contents, new SourceMap(Map.of()));
  }

  /** Takes the symbols and lines of another file, if all of its code is in this one too. */
  public Image withSourcesOf(Image other) {
    Flash own = program.flash();
    Flash others = other.program.flash();
    boolean same =
        IntStream.range(0, Flash.BYTES / 2)
            .allMatch(at -> others.word(at) == own.word(at) || others.word(at) == Flash.ERASED);
    return same ? new Image(program, eeprom, other.sources) : this;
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

  private static Image of(Contents contents, SourceMap sources) {
    Flash flash = new Flash(contents.flash);
    StartUpCode.check(flash);
    return new Image(new CodeCache(flash), contents.eeprom, sources);
  }

  /** An editor or PowerShell may have added a byte order mark, or saved the file as UTF-16. */
  private static String text(byte[] file) {
    boolean wide = file.length > 1 && (file[0] & file[1] & 0xFE) == 0xFE;
    return new String(file, wide ? UTF_16 : UTF_8).replace("\uFEFF", "");
  }
}
