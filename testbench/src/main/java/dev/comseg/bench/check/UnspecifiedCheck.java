package dev.comseg.bench.check;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Connector;
import dev.comseg.bench.board.Controller;
import dev.comseg.bench.board.Lines;
import dev.comseg.bench.transfer.Transfer;
import dev.comseg.bench.transfer.Transfer.Kind;
import dev.comseg.bench.transfer.Transfer.Ram;
import dev.comseg.chips.lcd.Rw1067Instruction;
import dev.comseg.chips.oled.OledInstruction;
import java.util.function.Consumer;

/** Warns where the screen depends on a choice of ours that the datasheet leaves open. */
final class UnspecifiedCheck implements Connector.Watcher, Consumer<Transfer> {
  private static final int GRAPHIC_COLUMNS = 100;
  private static final int CGRAM_CODES = 16;
  private static final int CGRAM_WORDS = 64;
  private static final long NEVER = -1;

  private final Controller chip;
  private final Findings findings;
  private boolean directionIsSet;
  private boolean linesAreSet;
  private boolean clearLeftAddress;
  private long firstText = NEVER;
  private long firstWithoutDirection = NEVER;

  /** A bit for each CGRAM word that was written, and for each that a character shows. */
  private long defined;

  private long shown;
  private long firstShown;

  UnspecifiedCheck(Controller chip, Findings findings) {
    this.chip = chip;
    this.findings = findings;
  }

  @Override
  public int heededBefore() {
    return Connector.NOTHING;
  }

  @Override
  public int heededAfter() {
    return Lines.RESETB;
  }

  @Override
  public void after(int levels, int changed) {
    if ((changed & Lines.RESETB) != 0) {
      directionIsSet = linesAreSet = clearLeftAddress = false;
      firstText = NEVER;
    }
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.usedRam()) {
      ramUsed(transfer);
    } else if (transfer.kind() == Kind.INSTRUCTION) {
      boolean clear =
          transfer.executed(OledInstruction.CLEAR_DISPLAY)
              || transfer.executed(Rw1067Instruction.CLEAR_DISPLAY);
      directionIsSet |= clear || transfer.executed(OledInstruction.ENTRY_MODE);
      linesAreSet |= transfer.executed(Rw1067Instruction.EXTENDED_FUNCTION_SET);
      if (clear) {
        // What was on the screen no longer matters.
        firstWithoutDirection = NEVER;
        shown = 0;
        clearLeftAddress =
            chip.chip() == Chip.RS0012 && (transfer.address() != 0 || transfer.ram() == Ram.CGRAM);
      } else if (transfer.executed(OledInstruction.RETURN_HOME)
          || transfer.executed(OledInstruction.SET_DDRAM_ADDRESS)
          || transfer.executed(OledInstruction.SET_CGRAM_ADDRESS)) {
        clearLeftAddress = false;
      }
    }
  }

  void atEnd(Findings last) {
    if (firstWithoutDirection != NEVER) {
      warnAt(
          last,
          firstWithoutDirection,
          "The RAM was used before Entry Mode Set or Clear Display",
          "The datasheets disagree on I/D after reset; the model counts down.",
          "Send 06 first.");
    }
    long undefined = shown & ~defined;
    if (undefined != 0) {
      String message = "A CGRAM character is shown, but its pattern was not written in full";
      warnAt(
          last,
          firstShown,
          message,
          "The model starts with zeros; a real chip may show any dots.",
          "Write all rows of the pattern.");
    }
    if (chip.chip() == Chip.RW1067 && firstText != NEVER && !linesAreSet) {
      warnAt(
          last,
          firstText,
          "Text was written, but Extended Function Set never chose 2 or 4 lines",
          "The datasheet gives NW no reset value; the model starts with 2 lines.",
          "Send 08 or 09 while RE = 1.");
    }
  }

  private void ramUsed(Transfer transfer) {
    boolean write = transfer.isWrite();
    if (chip.chip() == Chip.WS0010 && !directionIsSet && firstWithoutDirection == NEVER) {
      firstWithoutDirection = transfer.time();
    }
    if (clearLeftAddress) {
      clearLeftAddress = false;
      warn(
          "The RAM was used after Clear Display with no address set",
          "The RS0012's datasheet does not say that Clear returns home; in the model it does not.",
          "Follow 01 with 02.");
    }
    if (transfer.ram() == Ram.GDRAM && transfer.address() >= GRAPHIC_COLUMNS) {
      warn(
          "The graphic RAM was used past X = 99",
          "The model drops such writes, and counts on.",
          "Set X again after each 100 bytes.");
    } else if (transfer.ram() == Ram.CGRAM) {
      long word = 1L << transfer.address() % CGRAM_WORDS;
      defined |= write ? word : 0;
      if ((defined & word) == 0 && chip.chip() != Chip.RS0012) { // whose reads lag the address
        warn(
            "A CGRAM word was read before it was written",
            "The model starts with zeros.",
            "Write it first.");
      }
    } else if (transfer.ram() == Ram.DDRAM && write) {
      firstText = firstText == NEVER ? transfer.time() : firstText;
      if (transfer.value() < CGRAM_CODES
          && (chip.chip() != Chip.RW1067 || transfer.fontTable().ft() == 0)) {
        firstShown = shown == 0 ? transfer.time() : firstShown;
        shown |= wordsOf(transfer.value());
      }
    }
  }

  /** Eight patterns of 8 words, or with the tall font four of 11, 16 apart. */
  private long wordsOf(int code) {
    boolean tall = chip.chip() != Chip.RW1067 && chip.probe("scan.tall_font").isHigh();
    int pattern = code % 8;
    return tall ? 0x7FFL << (16 * (pattern / 2)) : 0xFFL << (8 * pattern);
  }

  private void warn(String message, String consequence, String cure) {
    findings.report(Rule.UNSPECIFIED_BEHAVIOUR, Severity.WARNING, message, consequence, cure);
  }

  private static void warnAt(
      Findings last, long time, String message, String consequence, String cure) {
    last.reportAt(
        time,
        Rule.UNSPECIFIED_BEHAVIOUR,
        Severity.WARNING,
        cure,
        () -> new Explanation(message, consequence, cure));
  }
}
