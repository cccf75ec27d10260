package dev.comseg.chips.font;

import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Turns Unicode into the codes of a font table, which is given by its digit in tables.txt. */
final class TextEncoder {
  private static final int FIRST_COMBINING_MARK = 0x0300;
  private static final int VOICED_MARK = 0x3099;
  private static final int SEMI_VOICED_MARK = 0x309A;
  private static final int TEXT_STYLE_SELECTOR = 0xFE0E;
  private static final int EMOJI_STYLE_SELECTOR = 0xFE0F;

  private TextEncoder() {}

  static byte[] encode(String text, int table, IntFunction<IllegalArgumentException> missing) {
    String composed = compose(text);
    var codes = new ByteArrayOutputStream();
    for (int i = 0; i < composed.length(); i = composed.offsetByCodePoints(i, 1)) {
      int character = composed.codePointAt(i);
      if (character == TEXT_STYLE_SELECTOR || character == EMOJI_STYLE_SELECTOR) {
        continue;
      }
      byte[] spelling = spell(character, table);
      if (spelling.length == 0) {
        throw missing.apply(character);
      }
      codes.writeBytes(spelling);
    }
    return codes.toByteArray();
  }

  static OptionalInt codeOf(int character, int table) {
    if (!Character.isValidCodePoint(character)) {
      return OptionalInt.empty();
    }
    boolean fullWidthAscii = character >= '！' && character <= '～';
    OptionalInt own = lowestCode(fullWidthAscii ? character - '！' + '!' : character, table);
    if (own.isPresent()) {
      return own;
    }
    for (String name : CharacterMaps.BUILT_IN.lookAlikesOf(character)) {
      OptionalInt code = lowestCode(CharacterMaps.characterNamed(name), table);
      if (code.isPresent()) {
        return code;
      }
    }
    return OptionalInt.empty();
  }

  private static OptionalInt lowestCode(int character, int table) {
    for (int code = Layout.FIRST_ROM_CODE; code < Layout.CODES; code++) {
      if (CharacterMaps.BUILT_IN.character(table, code) == character) {
        return OptionalInt.of(code);
      }
    }
    return OptionalInt.empty();
  }

  /** NFC. Loading the normaliser slows a cold start, so text that cannot change skips it. */
  private static String compose(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(text, Form.NFC);
      }
    }
    return text;
  }

  /** Returns one code, two for a katakana and its voicing mark, or none. */
  static byte[] spell(int character, int table) {
    OptionalInt code = codeOf(character, table);
    if (code.isPresent()) {
      return new byte[] {(byte) code.getAsInt()};
    }
    String parts = Normalizer.normalize(Character.toString(character), Form.NFD);
    if (parts.length() == 2
        && (parts.charAt(1) == VOICED_MARK || parts.charAt(1) == SEMI_VOICED_MARK)) {
      OptionalInt base = codeOf(parts.charAt(0), table);
      OptionalInt mark = codeOf(parts.charAt(1), table);
      if (base.isPresent() && mark.isPresent()) {
        return new byte[] {(byte) base.getAsInt(), (byte) mark.getAsInt()};
      }
    }
    return new byte[0];
  }

  static String describe(int character) {
    String number = String.format(Locale.ROOT, "U+%04X", character);
    return switch (Character.getType(character)) {
      // Printed as they are, these would spoil the message.
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          number;
      default -> "'" + Character.toString(character) + "' (" + number + ")";
    };
  }
}
