package dev.comseg.chips.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The contents of tables.txt: the glyph at each code, and which characters look alike. */
final class CharacterMaps {
  static final int NO_CHARACTER = -1;

  /** Four for FT1 FT0, and two mask ROMs. */
  private static final int TABLES = 6;

  /** Read when this class is first used, so that naming a {@link FontTable} costs nothing. */
  static final CharacterMaps BUILT_IN = new CharacterMaps(Line.ofResource("tables.txt"));

  static final String TALL = ".tall";

  private final String[][] glyphNames = new String[TABLES][Layout.CODES];
  private final int[][] characters = new int[TABLES][Layout.CODES];
  private final List<List<String>> lookAlikes = new ArrayList<>();

  private CharacterMaps(List<Line> lines) {
    for (int table = 0; table < TABLES; table++) {
      Arrays.fill(glyphNames[table], "blank");
      Arrays.fill(characters[table], NO_CHARACTER);
    }
    for (Line line : lines) {
      if (line.keyword().equals("alike")) {
        lookAlikes.add(line.wordsFrom(1));
      } else {
        place(line);
      }
    }
  }

  private void place(Line line) {
    int firstCode = Integer.parseInt(line.words().get(1), 16);
    List<String> names = line.wordsFrom(2);
    for (char digit : line.keyword().toCharArray()) {
      int table = digit - '0';
      int code = firstCode;
      for (String name : names) {
        glyphNames[table][code] = name;
        characters[table][code++] = characterNamed(name);
      }
    }
  }

  String glyphName(int table, int code) {
    return glyphNames[table][code];
  }

  /** Returns a code point, or {@link #NO_CHARACTER}. */
  int character(int table, int code) {
    return characters[table][code];
  }

  /** Returns the names in the character's group of look-alikes; none if it is in no group. */
  List<String> lookAlikesOf(int codePoint) {
    for (List<String> group : lookAlikes) {
      for (String name : group) {
        if (characterNamed(name) == codePoint) {
          return group;
        }
      }
    }
    return List.of();
  }

  /** Returns the code point of {@code g}, {@code g.tall} or {@code U+0067}; a word has none. */
  static int characterNamed(String name) {
    int first = name.codePointAt(0);
    int end = Character.charCount(first);
    if (end == name.length() || name.startsWith(TALL, end)) {
      return first;
    }
    return name.startsWith("U+") ? Integer.parseInt(name.substring(2), 16) : NO_CHARACTER;
  }
}
