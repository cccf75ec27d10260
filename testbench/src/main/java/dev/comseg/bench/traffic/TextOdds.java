package dev.comseg.bench.traffic;

/**
 * How likely a character code is after another on a display. The figures are rough on purpose: they
 * must tell text from scrambled text in many languages, and not English from French.
 */
final class TextOdds {
  /** Stands for the previous code at the start of a text. */
  static final int START = 0x100;

  private static final int UPPER = 0;
  private static final int LOWER = 1;
  private static final int DIGIT = 2;
  private static final int SPACE = 3;
  private static final int SIGN = 4;
  private static final int CUSTOM = 5;
  private static final int CONTROL = 6;
  private static final int NATIONAL = 7;
  private static final int FIRST = 8;

  /** Per cent. A row for the kind before, and a column for the kind that follows, as above. */
  private static final double[][] FOLLOWS = {
    {45, 36, 3, 9, 5, 0.3, 0.2, 1.5},
    {1, 79, 1, 14, 4, 0.2, 0.2, 0.6},
    {9, 5, 42, 20, 22, 0.4, 0.2, 1.4},
    {27, 30, 20, 14, 6, 1, 0.3, 1.7},
    {12, 12, 28, 34, 12, 0.5, 0.3, 1.2},
    {8, 6, 6, 25, 4, 48, 1, 2},
    {15, 15, 10, 15, 10, 5, 20, 10},
    {10, 14, 3, 12, 3, 0.5, 1.5, 56},
    {48, 16, 16, 9, 6, 2.5, 0.5, 2},
  };

  /** The share of each kind in all text, in per cent. */
  private static final double[] OVERALL = {20, 46, 8, 8, 5, 4, 4, 5};

  /** Weights of a to z: their frequency in European languages. */
  private static final int[] LETTERS = {
    16, 4, 8, 8, 24, 5, 5, 8, 14, 1, 3, 10, 7, 14, 15, 6, 1, 14, 13, 16, 7, 3, 4, 1, 4, 1
  };

  /** For a to z, the letters that often follow. Others are taken to be eight times rarer. */
  private static final String[] FOLLOWERS = {
    "bcdfgiklmnprstuvxy",
    "aeiloruy",
    "acehiklortu",
    "adeiorsuy",
    "acdefgilmnprstvwxy",
    "aefilortu",
    "aehilnoru",
    "aeiotuz",
    "acdefglmnoprstvxz",
    "aeou",
    "aeis",
    "acdeilostuy",
    "abeimopu",
    "acdefgiknostuy",
    "bcdfgklmnoprstuvwx",
    "aehilmoprstu",
    "u",
    "acdegikmnoprstuvy",
    "acehilopstuwy",
    "aehiorstuyz",
    "abcdegilmnprst",
    "aeio",
    "aehino",
    "eipt",
    "eops",
    "aeiouz"
  };

  private static final double[][] SPELLING_BITS = new double[LETTERS.length][LETTERS.length];

  private static final String VOWELS = "aeiouy";
  private static final String LIQUIDS = "hlr";
  private static final String COMMON_SIGNS = ".,:-!%/=";
  private static final int[] KIND = new int[START + 1];
  private static final double[] SHARE = new double[START];
  private static final double[] SHARE_BITS = new double[START];
  private static final double[][] FOLLOWS_BITS = new double[FOLLOWS.length][FIRST];

  static {
    double[] sums = new double[FIRST];
    for (int code = 0; code < START; code++) {
      KIND[code] = kindOf(code);
      sums[KIND[code]] += weightOf(code);
    }
    KIND[START] = FIRST;
    for (int code = 0; code < START; code++) {
      SHARE[code] = weightOf(code) / sums[KIND[code]];
      SHARE_BITS[code] = Odds.bitsOverNoise(SHARE[code]);
    }
    for (int before = 0; before < FOLLOWS.length; before++) {
      for (int kind = 0; kind < FIRST; kind++) {
        FOLLOWS_BITS[before][kind] = Odds.log2(FOLLOWS[before][kind] / 100);
      }
    }
  }

  static {
    for (int before = 0; before < LETTERS.length; before++) {
      double[] weights = new double[LETTERS.length];
      double sum = 0;
      for (int next = 0; next < LETTERS.length; next++) {
        boolean usual = FOLLOWERS[before].indexOf('a' + next) >= 0;
        weights[next] = Math.sqrt(LETTERS[next]) * (usual ? 8 : 1);
        sum += weights[next];
      }
      for (int next = 0; next < LETTERS.length; next++) {
        SPELLING_BITS[before][next] = Odds.bitsOverNoise(weights[next] / sum);
      }
    }
  }

  private TextOdds() {}

  /** Whether two codes are neighbours in a word. */
  static boolean spell(int previous, int code) {
    return KIND[previous] <= LOWER && KIND[code] <= LOWER;
  }

  /** Returns how much likelier than noise a code is after another, in bits. */
  static double bits(int previous, int code) {
    double bits = FOLLOWS_BITS[KIND[previous]][KIND[code]];
    bits +=
        spell(previous, code) ? SPELLING_BITS[previous % 32 - 1][code % 32 - 1] : SHARE_BITS[code];
    if (code == previous + 1) {
      return Math.max(bits, 2.5); // a count, an alphabet or a tour of the font
    }
    return code >= ' ' && code <= '~' ? Math.max(bits, -3) : bits;
  }

  static boolean isControl(int code) {
    return KIND[code] == CONTROL;
  }

  static boolean wantsVowel(int previous, int code) {
    return KIND[code] <= LOWER && !isAmong(VOWELS, code) && !isAmong(VOWELS, previous);
  }

  /** Returns what a code earns besides, after a consonant that {@link #wantsVowel}. */
  static double bitsWithVowelDue(int code) {
    if (isAmong(VOWELS, code)) {
      return 0.4;
    }
    return KIND[code] > LOWER || isAmong(LIQUIDS, code) ? 0 : -1.5;
  }

  /** Returns the chance of a code, whatever came before. */
  static double chance(int code) {
    return OVERALL[KIND[code]] / 100 * SHARE[code];
  }

  private static boolean isAmong(String letters, int code) {
    return KIND[code] <= LOWER && letters.indexOf(code | 0x20) >= 0;
  }

  private static int kindOf(int code) {
    if (code >= 0xA0) {
      return NATIONAL;
    } else if (code < ' ' || code > '~') {
      return code < 8 ? CUSTOM : CONTROL;
    } else if (Character.isLetter(code)) {
      return code < 'a' ? UPPER : LOWER;
    }
    return code == ' ' ? SPACE : Character.isDigit(code) ? DIGIT : SIGN;
  }

  private static double weightOf(int code) {
    return switch (KIND[code]) {
      case UPPER, LOWER -> LETTERS[Character.toLowerCase(code) - 'a'];
      case SIGN -> COMMON_SIGNS.indexOf(code) >= 0 ? 6 : 1;
      default -> 1;
    };
  }
}
