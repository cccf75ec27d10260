package dev.comseg.chips.font;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * The text form of a ROM: a header, then {@code glyph TABLE CODE} and that glyph's rows, any number
 * of times. Users keep these files, so whatever format 1 accepts must stay accepted.
 */
final class TextDump {
  private static final String MAGIC = "comseg-cgrom";
  private static final String FORMAT = "1";
  static final String HEADER = MAGIC + " " + FORMAT;

  private static final String GLYPH = "glyph";
  private static final String EXAMPLE = "start each glyph like 'glyph 0 41'";
  private static final int LONGEST_QUOTE = 20;

  private TextDump() {}

  /** A dump is mostly ASCII, so in UTF-16 its zero bytes give the byte order, marked or not. */
  static String decode(byte[] file) {
    int[] zeros = new int[2];
    for (int i = 0; i < file.length; i++) {
      zeros[i % 2] += file[i] == 0 ? 1 : 0;
    }
    boolean wide = zeros[0] + zeros[1] > file.length / 8;
    return new String(file, !wide ? UTF_8 : zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  static boolean hasHeader(List<Line> lines) {
    return !lines.isEmpty() && lines.get(0).keyword().equalsIgnoreCase(MAGIC);
  }

  /** Returns a copy of the image with the dump's glyphs in it. */
  static byte[] read(List<Line> lines, byte[] original) {
    if (!lines.get(0).wordsFrom(1).equals(List.of(FORMAT))) {
      throw lines
          .get(0)
          .error("this release reads only format 1", "write '" + HEADER + "', or update comseg");
    }
    byte[] image = original.clone();
    int[] givenOnLine = new int[Layout.TABLES * Layout.CODES];
    int start = 1;
    while (start < lines.size()) {
      Line heading = lines.get(start);
      int address = address(heading);
      int glyph = address / Layout.ROWS;
      if (givenOnLine[glyph] != 0) {
        throw heading.error("line " + givenOnLine[glyph] + " already gave this glyph", "keep one");
      }
      givenOnLine[glyph] = heading.number();
      int end = start + 1;
      while (end < lines.size() && !isHeading(lines.get(end))) {
        end++;
      }
      byte[] rows = rows(lines.subList(start, end));
      if (glyph % Layout.CODES >= Layout.FIRST_ROM_CODE) {
        System.arraycopy(rows, 0, image, address, Layout.ROWS);
      }
      start = end;
    }
    return image;
  }

  private static boolean isHeading(Line line) {
    return line.keyword().equalsIgnoreCase(GLYPH);
  }

  private static int address(Line heading) {
    if (!isHeading(heading) || heading.words().size() < 3) {
      throw heading.error("expected 'glyph', a table and a code", EXAMPLE);
    }
    String tableWord = heading.words().get(1);
    int table = hexByte(tableWord);
    if (table < 0 || table >= Layout.TABLES) {
      throw heading.error(quote(tableWord) + " is not a table", "write FT1 FT0 as 0, 1, 2 or 3");
    }
    String codeWord = heading.words().get(2);
    int code = hexByte(codeWord);
    if (code < 0) {
      throw heading.error(quote(codeWord) + " is not a code", "write it in hex, up to FF");
    }
    return Layout.address(table, code);
  }

  private static byte[] rows(List<Line> glyph) {
    byte[] rows = new byte[Layout.ROWS];
    int count = 0;
    for (Line line : glyph) {
      for (String word : line.wordsFrom(isHeading(line) ? 3 : 0)) {
        int row = word.length() == Dots.WIDTH ? Dots.parse(word) : hexByte(word);
        if (row < 0 || row > Dots.ALL_LIT) {
          throw line.error(
              quote(word) + " is not a row", "write five dots like .###. or hex from 00 to 1F");
        }
        if (count == Layout.ROWS) {
          throw line.error("a glyph has at most 16 rows", EXAMPLE);
        }
        rows[count++] = (byte) row;
      }
    }
    if (count == 0) {
      throw glyph.get(0).error("this glyph has no rows", "give 1 to 16, or 00 for a blank");
    }
    return rows;
  }

  /** Returns the value of one or two hex digits, with or without 0x, or else -1. */
  private static int hexByte(String word) {
    String digits = word.regionMatches(true, 0, "0x", 0, 2) ? word.substring(2) : word;
    boolean valid =
        (digits.length() == 1 || digits.length() == 2)
            && HexFormat.isHexDigit(digits.charAt(0))
            && HexFormat.isHexDigit(digits.charAt(digits.length() - 1));
    return valid ? HexFormat.fromHexDigits(digits) : -1;
  }

  /** Keeps a message short and printable, whatever the file holds. */
  private static String quote(String word) {
    var quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(word.length(), LONGEST_QUOTE); i++) {
      char c = word.charAt(i);
      quoted.append(c >= ' ' && c <= '~' ? c : '?');
    }
    return quoted.append(word.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }

  static String write(byte[] image, List<FontTable> tables) {
    var text = new StringBuilder(HEADER + "\n");
    text.append("// glyph TABLE CODE, then its rows. A code left out keeps the built-in glyph.\n");
    for (FontTable table : tables) {
      text.append("\n// Table ").append(table.ft()).append(": ").append(table.title()).append('\n');
      for (int code = Layout.FIRST_ROM_CODE; code < Layout.CODES; code++) {
        String name = CharacterMaps.BUILT_IN.glyphName(table.digit(), code);
        text.append(String.format(Locale.ROOT, "\nglyph %d %02X  // %s\n", table.ft(), code, name));
        int address = Layout.address(table.ft(), code);
        for (byte row : trimmed(Arrays.copyOfRange(image, address, address + Layout.ROWS))) {
          text.append(Dots.format(row)).append('\n');
        }
      }
    }
    return text.toString();
  }

  /** Drops the dark rows below an 8-row cell. */
  private static byte[] trimmed(byte[] rows) {
    int height = rows.length;
    while (height > 8 && rows[height - 1] == 0) {
      height--;
    }
    return Arrays.copyOf(rows, height);
  }
}
