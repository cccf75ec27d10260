package dev.comseg.avr.image;

import dev.comseg.avr.core.Flash;
import java.util.Arrays;

/** The flash and the EEPROM, as a file fills them. The GNU tools put both in one address space. */
final class Contents {
  private static final int EEPROM_BYTES = 1024;
  private static final long EEPROM_START = 0x81_0000;

  /** Fuses, lock bits and the signature follow. */
  private static final long FUSES_START = 0x82_0000;

  private static final long FUSES_END = 0x86_0000;

  final byte[] flash = erased(Flash.BYTES);
  final byte[] eeprom = erased(EEPROM_BYTES);

  void put(long address, byte[] bytes) {
    long end = address + bytes.length;
    if (end <= flash.length) {
      System.arraycopy(bytes, 0, flash, (int) address, bytes.length);
    } else if (address >= EEPROM_START && end <= EEPROM_START + eeprom.length) {
      System.arraycopy(bytes, 0, eeprom, (int) (address - EEPROM_START), bytes.length);
    } else if (bytes.length > 0 && (address < FUSES_START || end > FUSES_END)) {
      throw BadImageException.builtFor("a processor with memory at 0x%X".formatted(end - 1));
    }
  }

  private static byte[] erased(int size) {
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, (byte) 0xFF);
    return bytes;
  }
}
