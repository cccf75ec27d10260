package dev.comseg.avr.image;

import dev.comseg.avr.core.DataSpace;
import dev.comseg.avr.core.Flash;
import dev.comseg.avr.core.Interrupts;
import java.util.Map;

/**
 * A HEX file does not name its processor, but avr-libc's start-up code gives it away: it follows
 * the table of vectors, and sets the stack pointer to the end of the RAM.
 */
final class StartUpCode {
  private static final int JMP = 0x940C;
  private static final int CLEAR_R1 = 0x2411;
  private static final int CLEAR_SREG = 0xBE1F;
  private static final int LDI_R28 = 0xE0C0;
  private static final int LDI_R29 = 0xE0D0;
  private static final Map<Integer, String> KNOWN_BY_RAM_END =
      Map.of(
          0x025F, "an ATtiny85",
          0x045F, "an ATmega8",
          0x04FF, "an ATmega168",
          0x085F, "an ATmega32",
          0x0AFF, "an ATmega32U4",
          0x21FF, "an ATmega2560");

  private StartUpCode() {}

  /** Refuses what is plainly for another processor. Code written by hand passes. */
  static void check(Flash flash) {
    if (flash.word(0) == Flash.ERASED) {
      throw new BadImageException("there is no program at address 0, where the processor starts");
    }
    // A Cortex-M begins with its stack pointer, in the RAM at 0x20000000, and an odd address.
    if (flash.word(1) >> 4 == 0x200 && flash.word(0) % 4 == 0 && flash.word(2) % 2 == 1) {
      throw BadImageException.builtFor("an ARM");
    }
    int start = flash.word(0) == JMP ? flash.word(1) : (flash.word(0) & 0xFFF) + 1;
    if (flash.word(start) != CLEAR_R1 || flash.word(start + 1) != CLEAR_SREG) {
      return;
    }
    int ramEnd =
        loaded(flash.word(start + 2), LDI_R28) | loaded(flash.word(start + 3), LDI_R29) << 8;
    if (ramEnd != DataSpace.RAM_END) {
      String known = KNOWN_BY_RAM_END.get(ramEnd);
      throw BadImageException.builtFor(
          "an AVR whose RAM ends at 0x%04X".formatted(ramEnd)
              + (known == null ? "" : " (such as " + known + ")"));
    }
    int vectors = 0;
    while (2 * vectors < start && flash.word(2 * vectors) == JMP) {
      vectors++;
    }
    if (vectors > Interrupts.VECTORS + 1) {
      throw BadImageException.builtFor("an AVR with " + vectors + " interrupt vectors");
    }
  }

  /** Returns the constant of an LDI, or 0 if the word is not the one expected. */
  private static int loaded(int word, int ldi) {
    return (word & 0xF0F0) == ldi ? (word >> 4 & 0xF0) | (word & 0xF) : 0;
  }
}
