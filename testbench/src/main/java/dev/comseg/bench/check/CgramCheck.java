package dev.comseg.bench.check;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.TextLayout;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Warns where the screen or a read depends on what the CGRAM held at power-on. */
final class CgramCheck extends Check {
  static final String UNDEFINED_PATTERN = "pattern shown";

  private static final int CGRAM_CODES = 16;
  private static final int CGRAM_WORDS = 64;
  private static final Fault SHOWN =
      Fault.unspecified(
          UNDEFINED_PATTERN,
          "A CGRAM character is shown, but its pattern was not written in full",
          "The model starts with zeros; a real chip may show any dots.",
          "Write all rows of the pattern.");
  private static final Fault READ =
      Fault.unspecified(
          "pattern read",
          "A CGRAM word was read before it was written",
          "The model starts with zeros.",
          "Write it first.");

  private final Controller chip;
  private final boolean readsLag;
  private final Reporter findings;

  /** A bit for each CGRAM word that was written. */
  private long defined;

  /** For each cell of the DDRAM, a bit for each word that it shows, and since when. */
  private final long[] shown = new long[TextLayout.ADDRESSES];

  private final long[] shownSince = new long[TextLayout.ADDRESSES];

  /** The last code of text, and how many before it counted up to it. */
  private int lastCode;

  private int counted;

  CgramCheck(Controller chip, Datasheet datasheet, Reporter findings) {
    this.chip = chip;
    this.findings = findings;
    readsLag = datasheet.has(Trait.DUMMY_READ);
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.executed(Effect.CLEAR)) {
      Arrays.fill(shown, 0);
    } else if (transfer.usedRam() && transfer.ram() == Transfer.Ram.CGRAM) {
      long word = 1L << transfer.address() % CGRAM_WORDS;
      defined |= transfer.isWrite() ? word : 0;
      if ((defined & word) == 0 && !readsLag) {
        findings.report(READ);
      }
    } else if (transfer.wroteText()) {
      counted = transfer.value() == (lastCode + 1) % 0x100 ? counted + 1 : 0;
      lastCode = transfer.value();
      int cell = transfer.address();
      shown[cell] =
          lastCode < CGRAM_CODES && chip.showsCgram() && counted < CGRAM_CODES
              ? wordsOf(lastCode)
              : 0;
      shownSince[cell] = transfer.time();
      if (counted == CGRAM_CODES) {
        Arrays.fill(shown, 0); // a tour of the whole font, which takes the patterns as they come
      }
    }
  }

  @Override
  public void reset() {
    Arrays.fill(shown, 0);
  }

  @Override
  public void atEnd(Reporter last) {
    IntStream.range(0, shown.length)
        .filter(cell -> (shown[cell] & ~defined) != 0)
        .mapToLong(cell -> shownSince[cell])
        .min()
        .ifPresent(time -> last.reportAt(time, SHOWN));
  }

  /** Whether firmware has written any row of the pattern of a code. */
  boolean defines(int code) {
    return (wordsOf(code) & defined) != 0;
  }

  /** Eight patterns of 8 words, or with the tall font four of 11, 16 apart. */
  private long wordsOf(int code) {
    int pattern = code % 8;
    return chip.isTallFont() ? 0x7FFL << (16 * (pattern / 2)) : 0xFFL << (8 * pattern);
  }
}
