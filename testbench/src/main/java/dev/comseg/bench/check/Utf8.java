package dev.comseg.bench.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.comseg.chips.font.FontTable;
import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds UTF-8 in the codes of a text. The ROM has katakana and Cyrillic at the same codes, so bytes
 * that merely could be UTF-8 are not enough.
 */
final class Utf8 {
  /** A Cyrillic ROM has no codes of its own for the letters that look like these. */
  private static final String CYRILLIC_TWINS = "aceopxyABCEHKMOPTX";

  /** A character, and where its bytes are. */
  record Sequence(int from, int to, int character) {}

  private Utf8() {}

  /** Returns the first character of several bytes, if the codes are likely UTF-8 as a whole. */
  static Optional<Sequence> firstIn(CharSequence codes, FontTable table) {
    Sequence first = null;
    boolean evident = false;
    for (int at = 0; at < codes.length(); at++) {
      if (codes.charAt(at) >= 0x80) {
        Sequence sequence = decode(codes, at);
        if (sequence == null) {
          return Optional.empty(); // a code of the ROM, so the firmware knows the ROM
        }
        first = first == null ? sequence : first;
        evident |= isEvident(codes, sequence, table);
        at = sequence.to() - 1;
      }
    }
    return evident ? Optional.ofNullable(first) : Optional.empty();
  }

  private static @Nullable Sequence decode(CharSequence codes, int from) {
    int length = Integer.numberOfLeadingZeros(~codes.charAt(from) << 24);
    if (length < 2 || length > 4 || from + length > codes.length()) {
      return null;
    }
    String text =
        new String(codes.subSequence(from, from + length).toString().getBytes(ISO_8859_1), UTF_8);
    int character = text.codePointAt(0);
    return character == 0xFFFD
            || Character.isISOControl(character)
            || !Character.isDefined(character)
        ? null
        : new Sequence(from, from + length, character);
  }

  private static boolean isEvident(CharSequence codes, Sequence sequence, FontTable table) {
    Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
    for (int at = sequence.from(); at < sequence.to(); at++) {
      scripts.add(UnicodeScript.of(table.characterAt(codes.charAt(at)).orElse(' ')));
    }
    boolean cyrillic = scripts.equals(Set.of(UnicodeScript.CYRILLIC));
    if (!cyrillic && !scripts.equals(Set.of(UnicodeScript.KATAKANA))) {
      return true;
    }
    // It reads as a word of the ROM's own script too, so a Latin letter must stand beside it.
    return IntStream.of(sequence.from() - 1, sequence.to())
        .filter(at -> at >= 0 && at < codes.length())
        .map(codes::charAt)
        .anyMatch(
            code ->
                code < 0x80
                    && Character.isLetter(code)
                    && !(cyrillic && CYRILLIC_TWINS.indexOf(code) >= 0));
  }
}
