package dev.comseg.avr.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.comseg.avr.debug.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A linked, 32-bit, little-endian ELF file for an AVR. */
final class Elf {
  private static final int HEADER_BYTES = 52;
  private static final int EXECUTABLE = 2;
  private static final int AVR = 83;
  private static final int AVR5 = 5;
  private static final int LOAD = 1;
  private static final int NO_BITS = 8;
  private static final Pattern DEVICE = Pattern.compile("\0((?:at|avr)[a-z0-9]+)\0");
  private static final Set<String> DEVICES = Set.of("atmega328p", "atmega328");
  private static final Map<Integer, String> MACHINES =
      Map.of(
          3, "an x86",
          40, "an ARM",
          62, "an x86-64",
          94, "an Xtensa (ESP32 or ESP8266)",
          105, "an MSP430",
          183, "an ARM64",
          243, "a RISC-V");

  private final ByteBuffer file;
  private final Map<String, byte[]> sections = new HashMap<>();

  Elf(byte[] bytes) {
    file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    require(0, HEADER_BYTES);
    int machine = half(18);
    if (machine != AVR) {
      throw BadImageException.builtFor(MACHINES.getOrDefault(machine, "another processor"));
    }
    if (half(16) != EXECUTABLE) {
      throw new BadImageException("this is an object file; give the linked .elf");
    }
    readSections();
    Matcher device =
        DEVICE.matcher(
            new String(sections.getOrDefault(".note.gnu.avr.deviceinfo", new byte[0]), ISO_8859_1));
    if (device.find() && !DEVICES.contains(device.group(1))) {
      throw BadImageException.builtFor("the " + device.group(1));
    }
    long family = word(36) & 0x7F;
    if (family != AVR5) {
      throw BadImageException.builtFor("an AVR of the family avr" + family);
    }
  }

  static boolean isElf(byte[] bytes) {
    return new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1).equals("\177ELF");
  }

  Map<String, byte[]> sections() {
    return sections;
  }

  /** Puts each segment at its physical address, which for initial values is behind the code. */
  void load(Contents contents) {
    for (int i = 0; i < half(44); i++) {
      long header = word(28) + (long) i * half(42);
      if (word(header) == LOAD) {
        contents.put(word(header + 12), slice(word(header + 4), word(header + 16)));
      }
    }
  }

  private void readSections() {
    long table = word(32);
    int count = half(48);
    int size = half(46);
    require(table, (long) count * size);
    if (count == 0) {
      return;
    }
    Bytes names = new Bytes(contents(table + (long) half(50) * size));
    for (int i = 0; i < count; i++) {
      long header = table + (long) i * size;
      try {
        String name = names.at(word(header)).string();
        if (!sections.containsKey(name)) {
          sections.put(name, contents(header));
        }
      } catch (Bytes.Malformed e) {
        throw new BadImageException("the file is damaged: a section has no name");
      }
    }
  }

  private byte[] contents(long header) {
    return word(header + 4) == NO_BITS ? new byte[0] : slice(word(header + 16), word(header + 20));
  }

  private byte[] slice(long from, long length) {
    require(from, length);
    return Arrays.copyOfRange(file.array(), (int) from, (int) (from + length));
  }

  private int half(int at) {
    return Short.toUnsignedInt(file.getShort(at));
  }

  private long word(long at) {
    require(at, 4);
    return Integer.toUnsignedLong(file.getInt((int) at));
  }

  private void require(long from, long length) {
    if (from + length > file.limit()) {
      throw new BadImageException(
          "the file is cut short: it has %d bytes, and needs at least %d"
              .formatted(file.limit(), from + length));
    }
  }
}
