package dev.comseg.chips.font;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * Which character each code is: for each value of Function Set's FT1 FT0 on the chips that have
 * four tables, and for each of the HD44780U's mask ROMs.
 */
public enum FontTable {
  ENGLISH_JAPANESE("English-Japanese"),
  WESTERN_EUROPEAN_1("Western European I"),
  ENGLISH_RUSSIAN("English-Russian"),
  WESTERN_EUROPEAN_2("Western European II"),
  A00("A00"),
  A02("A02");

  /** The tables of a chip with FT1 FT0, in the order of those bits. */
  public static final List<FontTable> BY_FT =
      List.of(ENGLISH_JAPANESE, WESTERN_EUROPEAN_1, ENGLISH_RUSSIAN, WESTERN_EUROPEAN_2);

  /** The tables that a chip is made with, one to a chip. */
  public static final List<FontTable> MASKS = List.of(A00, A02);

  private final String title;

  FontTable(String title) {
    this.title = title;
  }

  /** Returns the table that FT1 FT0, read as a number from 0 to 3, selects. */
  public static FontTable of(int ft) {
    return BY_FT.get(ft);
  }

  /** Returns its place in its ROM: FT1 FT0 as a number, or 0 where it is the only table. */
  public int ft() {
    return Math.max(0, BY_FT.indexOf(this));
  }

  /** Returns its digit in tables.txt. */
  @SuppressWarnings("EnumOrdinal")
  int digit() {
    return ordinal();
  }

  /** Returns the name in options, such as a02. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** Returns the lowest code that holds the character, or else the code of a look-alike. */
  public OptionalInt encode(int codePoint) {
    return TextEncoder.codeOf(codePoint, digit());
  }

  /**
   * Returns the codes that show the text. A voiced katakana takes two.
   *
   * @throws IllegalArgumentException naming the first missing character and the tables that have it
   */
  public byte[] encode(String text) {
    return TextEncoder.encode(text, digit(), this::missing);
  }

  /** Returns the code point at a code; none for CGRAM, blanks and glyphs that Unicode lacks. */
  public OptionalInt characterAt(int code) {
    int character =
        CharacterMaps.BUILT_IN.character(digit(), Objects.checkIndex(code, Layout.CODES));
    return character == CharacterMaps.NO_CHARACTER
        ? OptionalInt.empty()
        : OptionalInt.of(character);
  }

  private IllegalArgumentException missing(int character) {
    boolean mask = MASKS.contains(this);
    List<String> holders =
        (mask ? MASKS : BY_FT)
            .stream()
                .filter(other -> TextEncoder.spell(character, other.digit()).length > 0)
                .map(FontTable::describe)
                .toList();
    String remedy =
        holders.isEmpty()
            ? "no table has it, so draw it in CGRAM"
            : (mask ? "it takes a chip with the ROM " : "select ") + String.join(" or ", holders);
    return new IllegalArgumentException(
        TextEncoder.describe(character)
            + " is not in the font table "
            + describe()
            + "; "
            + remedy);
  }

  private String describe() {
    return MASKS.contains(this) ? title : title + " (FT=" + (ft() >> 1) + (ft() & 1) + ")";
  }
}
