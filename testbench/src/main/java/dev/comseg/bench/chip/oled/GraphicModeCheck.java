package dev.comseg.bench.chip.oled;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Prose;

/** Notices graphic mode left on. It outlasts Function Set and Clear, so a restart keeps it too. */
final class GraphicModeCheck extends Check {
  private static final int MOST_KEPT = 200;
  private static final long NEVER = -1;

  private final Controller chip;
  private final String characterMode;

  /** The first bytes since graphic mode began. */
  private final StringBuilder drawn = new StringBuilder();

  private long began = NEVER;
  private long firstDrawn;
  private boolean hidesText;

  /** Takes the instruction that selects character mode. */
  GraphicModeCheck(Controller chip, String characterMode) {
    this.chip = chip;
    this.characterMode = characterMode;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      hidesText &= !transfer.executed(Effect.CLEAR);
      if (chip.ram() != Transfer.Ram.GDRAM) {
        began = NEVER;
      } else if (began == NEVER) {
        began = transfer.time();
        drawn.setLength(0);
      }
    } else if (transfer.wroteText()) {
      hidesText |= transfer.value() != ' ';
    } else if (transfer.usedRam()
        && transfer.isWrite()
        && transfer.ram() == Transfer.Ram.GDRAM
        && drawn.length() < MOST_KEPT) {
      firstDrawn = drawn.isEmpty() ? transfer.time() : firstDrawn;
      drawn.append((char) transfer.value());
    }
  }

  @Override
  public void reset() {
    began = NEVER;
    hidesText = false;
  }

  @Override
  public void atEnd(Reporter last) {
    if (began == NEVER) {
      return;
    }
    String cure =
        "Send "
            + characterMode
            + " for character mode; Function Set and Clear do not leave graphic mode.";
    if (Prose.reads(drawn)) {
      last.reportAt(
          firstDrawn,
          Fault.warning(
              Rule.WRONG_MODE,
              "graphic",
              "Graphic mode is likely left on: the bytes drawn in it read " + Prose.quote(drawn),
              "Each became a column of dots, not a character.",
              cure));
    } else if (drawn.isEmpty() && hidesText) {
      last.reportAt(
          began,
          Fault.warning(
              Rule.WRONG_MODE,
              "graphic",
              "Graphic mode was left on after text was written, and nothing was drawn in it",
              "The panel shows the graphic RAM, not the text.",
              cure));
    }
  }
}
