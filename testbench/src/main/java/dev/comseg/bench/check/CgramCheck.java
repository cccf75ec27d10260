package dev.comseg.bench.check;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Datasheet;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Trait;
import dev.comseg.bench.profile.Transfer;

/** Warns where the screen or a read depends on what the CGRAM held at power-on. */
final class CgramCheck implements Check {
  private static final int CGRAM_CODES = 16;
  private static final int CGRAM_WORDS = 64;
  private static final Fault SHOWN =
      Fault.unspecified(
          "pattern shown",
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

  /** A bit for each CGRAM word that was written, and for each that a character shows. */
  private long defined;

  private long shown;
  private long firstShown;

  CgramCheck(Controller chip, Datasheet datasheet, Reporter findings) {
    this.chip = chip;
    this.findings = findings;
    readsLag = datasheet.has(Trait.DUMMY_READ);
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.executed(Effect.CLEAR)) {
      shown = 0;
    } else if (transfer.usedRam() && transfer.ram() == Transfer.Ram.CGRAM) {
      long word = 1L << transfer.address() % CGRAM_WORDS;
      defined |= transfer.isWrite() ? word : 0;
      if ((defined & word) == 0 && !readsLag) {
        findings.report(READ);
      }
    } else if (transfer.usedRam()
        && transfer.isWrite()
        && transfer.ram() == Transfer.Ram.DDRAM
        && transfer.value() < CGRAM_CODES
        && chip.showsCgram()) {
      firstShown = shown == 0 ? transfer.time() : firstShown;
      shown |= wordsOf(transfer.value());
    }
  }

  @Override
  public void atEnd(Reporter last) {
    if ((shown & ~defined) != 0) {
      last.reportAt(firstShown, SHOWN);
    }
  }

  /** Eight patterns of 8 words, or with the tall font four of 11, 16 apart. */
  private long wordsOf(int code) {
    int pattern = code % 8;
    return chip.isTallFont() ? 0x7FFL << (16 * (pattern / 2)) : 0xFFL << (8 * pattern);
  }
}
