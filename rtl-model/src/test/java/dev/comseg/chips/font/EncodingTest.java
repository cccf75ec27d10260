package dev.comseg.chips.font;

import static dev.comseg.chips.font.FontTable.ENGLISH_JAPANESE;
import static dev.comseg.chips.font.FontTable.ENGLISH_RUSSIAN;
import static dev.comseg.chips.font.FontTable.WESTERN_EUROPEAN_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  @ParameterizedTest
  @CsvSource({
    "Cyrillic borrows Latin letters, 2, Привет, A8 70 B8 B3 65 BF",
    "a table's own letter beats a look-alike, 2, ЁË, A2 1B",
    "Greek borrows Latin letters, 3, ΑΘΗΝΑ, 41 D6 48 4E 41",
    "full-width katakana, 0, コンニチハ。, BA DD C6 C1 CA A1",
    "voiced katakana take two cells, 0, ガパヴ, B6 DE CA DF B3 DE",
    "decomposed voiced katakana, 0, カ\u3099, B6 DE",
    "half-width voiced katakana, 0, ｶﾞ, B6 DE",
    "a combining accent, 3, e\u0301, 82",
    "ohm and omega, 0, \u2126\u03A9, F4 F4",
    "micro as mu, 0, \u00B5, E4",
    "mu as micro, 1, \u03BC, C8",
    "degree as the semi-voiced mark, 0, 5°C, 35 DF 43",
    "full-width ASCII, 0, Ａ１！, 41 31 21",
    "a no-break space, 0, a\u00A0b, 61 20 62",
    "an emoji selector, 3, ▶\uFE0F, F6",
    "a character beyond 16 bits, 2, 🔔!, ED 21"
  })
  void encodes(String claim, int ft, String text, String codes) {
    assertThat(FontTable.of(ft).encode(text))
        .as(claim)
        .isEqualTo(HexFormat.ofDelimiter(" ").parseHex(codes));
  }

  @Test
  void wholeAlphabetsHaveOneCodeALetter() {
    assertThat(ENGLISH_RUSSIAN.encode("АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"))
        .hasSize(33)
        .doesNotHaveDuplicates();
    assertThat(ENGLISH_RUSSIAN.encode("абвгдеёжзийклмнопрстуфхцчшщъыьэюя"))
        .hasSize(33)
        .doesNotHaveDuplicates();
    assertThat(WESTERN_EUROPEAN_2.encode("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"))
        .hasSize(24)
        .doesNotHaveDuplicates();
  }

  @Test
  void missingCharacterNamesTheTablesThatHaveIt() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENGLISH_JAPANESE.encode("a\\b"))
        .withMessage(
            "'\\' (U+005C) is not in the font table English-Japanese (FT=00);"
                + " select Western European I (FT=01) or Western European II (FT=11)");
  }

  @Test
  void missingVoicedKatakanaIsNamedWhole() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WESTERN_EUROPEAN_2.encode("パ"))
        .withMessageStartingWith("'パ' (U+30D1)")
        .withMessageEndingWith("select English-Japanese (FT=00)");
  }

  @Test
  void characterOfNoTableSaysSo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENGLISH_RUSSIAN.encode("5 €"))
        .withMessageStartingWith("'€' (U+20AC)")
        .withMessageContaining("no table has it");
  }

  @Test
  void unprintableCharactersAreNamedByNumberOnly() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENGLISH_JAPANESE.encode("\n"))
        .withMessageStartingWith("U+000A is not");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ENGLISH_JAPANESE.encode("\uD83D"))
        .withMessageStartingWith("U+D83D is not");
  }

  @Test
  void cgramCodesAndNonCharactersDoNotEncode() {
    assertThat(ENGLISH_JAPANESE.characterAt(0x0F)).isEmpty();
    assertThat(ENGLISH_JAPANESE.encode(0)).isEmpty();
    assertThat(ENGLISH_JAPANESE.encode(-1)).isEmpty();
  }
}
