package dev.comseg.bench.traffic;

import static dev.comseg.bench.traffic.Strobes.LONE;
import static dev.comseg.bench.traffic.Strobes.RS;

/**
 * How much some bytes look like a start-up and text, in bits of evidence against noise. Sane
 * traffic earns about three a byte, and noise loses about as many.
 *
 * @param opening the part of {@code bits} that the first few instructions earned, before any text
 * @param text the part that characters earned
 * @param words the part of that which letters earned by following letters
 * @param judged the bytes that counted. A pair counts once, so a loop proves no more than one turn
 * @param characters those of them that were text
 * @param controls those of the characters that were control codes
 */
public record Score(
    double bits,
    double opening,
    double text,
    double words,
    int judged,
    int characters,
    int controls,
    boolean hasFunctionSet,
    boolean hasDisplayOn) {

  private static final int OPENING_INSTRUCTIONS = 9;
  private static final int FIRST_ADDRESS = 0x40;
  private static final int PAIR_HASH_BITS = 13;

  public static Score of(Strobes strobes) {
    return of(strobes.bytes(), strobes.isFourBit());
  }

  /** Scores bytes in the form of {@link Strobes#bytes}. */
  public static Score of(int[] bytes, boolean fourBit) {
    Grammar grammar = new Grammar(fourBit);
    long[] seen = new long[(1 << PAIR_HASH_BITS) / Long.SIZE];
    int state = Grammar.AT_FIRST;
    double bits = 0;
    double opening = 0;
    double text = 0;
    double words = 0;
    int judged = 0;
    int characters = 0;
    int controls = 0;
    int instructions = 0;
    long settings = 0; // each earns once, or any few codes in a jumble would
    for (int next : bytes) {
      int last = state & Grammar.LAST;
      int pair = ((last << 10 | next) * 0x9E3779B1) >>> (Integer.SIZE - PAIR_HASH_BITS);
      if ((seen[pair >> 6] >> pair & 1) == 0) {
        seen[pair >> 6] |= 1L << pair;
        double earned = grammar.bits(state, next);
        // A byte twice over is no evidence: a clock that is faster than E gives that too.
        earned = next == last ? Math.min(earned, 0) - 0.25 : earned;
        if (next < FIRST_ADDRESS) {
          earned = (settings >> next & 1) != 0 ? Math.min(earned, 0) : earned;
          settings |= 1L << next;
        }
        bits += earned;
        if ((next & RS) == 0) {
          opening += instructions++ < OPENING_INSTRUCTIONS && characters <= 1 ? earned : 0;
          judged++;
        } else if ((next & LONE) == 0 && Grammar.isText(state, next & 0xFF) && next != last) {
          text += earned;
          words +=
              (last & (RS | LONE)) == RS && TextOdds.spell(last & 0xFF, next & 0xFF) ? earned : 0;
          characters++;
          controls += TextOdds.isControl(next & 0xFF) ? 1 : 0;
          judged++;
        }
      }
      state = grammar.after(state, next);
    }
    return new Score(
        bits,
        opening,
        text,
        words,
        judged,
        characters,
        controls,
        (state & Grammar.FUNCTION_SET) != 0,
        (state & Grammar.DISPLAY_ON) != 0);
  }

  /** Whether the first instructions are those of a start-up. */
  public boolean startsUp() {
    return hasFunctionSet && opening >= 26;
  }

  /** Whether this leads by more than a stray strobe or two could make up. */
  public boolean clearlyBeats(Score other) {
    return bits > other.bits + 8;
  }

  public double bitsPerCharacter() {
    return characters == 0 ? 0 : text / characters;
  }

  /**
   * Whether this is too good to be luck.
   *
   * @param choices the logarithm of the number of readings of which it was the best
   */
  public boolean convinces(double choices) {
    boolean spelt = words >= choices + 10 && bits >= 2 * judged;
    if (startsUp()) {
      return spelt || bits >= choices + 28 || (opening >= choices + 12 && bits > -2 * judged);
    }
    return spelt && judged > characters;
  }
}
