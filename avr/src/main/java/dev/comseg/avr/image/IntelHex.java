package dev.comseg.avr.image;

import java.util.Arrays;
import java.util.HexFormat;

/** Reads Intel HEX: lines of a colon, a length, an address, a type, data and a checksum. */
final class IntelHex {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int SEGMENT = 2;
  private static final int START_SEGMENT = 3;
  private static final int UPPER_ADDRESS = 4;
  private static final int START_ADDRESS = 5;
  private static final int HEADER = 4;

  private IntelHex() {}

  static void read(String text, Contents contents) {
    String[] lines = text.stripTrailing().split("\r*\n|\r", -1);
    long base = 0;
    for (int number = 1; number <= lines.length; number++) {
      String line = lines[number - 1].strip();
      if (line.isEmpty()) {
        continue;
      }
      byte[] record = parse(line, number, number == lines.length);
      byte[] data = Arrays.copyOfRange(record, HEADER, record.length - 1);
      switch (record[3]) {
        case DATA -> contents.put(base + wordAt(record, 1), data);
        case END -> {
          return;
        }
        case SEGMENT, UPPER_ADDRESS -> {
          if (data.length != 2) {
            throw notARecord(number);
          }
          base = wordAt(data, 0) << (record[3] == SEGMENT ? 4 : 16);
        }
        case START_SEGMENT, START_ADDRESS -> {}
        default -> throw notARecord(number);
      }
    }
    throw new BadImageException("the file is cut short: its end record is missing");
  }

  private static byte[] parse(String line, int number, boolean last) {
    if (line.charAt(0) != ':' || !line.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
      throw notARecord(number);
    }
    int length = line.length() < 3 ? 0 : HexFormat.fromHexDigits(line, 1, 3);
    int expected = 1 + 2 * (HEADER + length + 1);
    if (line.length() != expected) {
      throw last && line.length() < expected
          ? new BadImageException("the file is cut short in line " + number)
          : notARecord(number);
    }
    byte[] record = HexFormat.of().parseHex(line, 1, line.length());
    int sum = 0;
    for (int i = 0; i < record.length - 1; i++) {
      sum += record[i];
    }
    if ((byte) -sum != record[record.length - 1]) {
      throw new BadImageException(
          "line %d has the checksum %02X, but its bytes give %02X; export the file again"
              .formatted(number, record[record.length - 1], (byte) -sum));
    }
    return record;
  }

  private static long wordAt(byte[] bytes, int at) {
    return (bytes[at] & 0xFFL) << 8 | (bytes[at + 1] & 0xFF);
  }

  private static BadImageException notARecord(int number) {
    return new BadImageException("line " + number + " is not an Intel HEX record");
  }
}
