package dev.comseg.bench.chip.hd44780;

import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Site;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.sim.Probe;

/**
 * Hitachi lets N and F be set only before any other instruction, or anew along with DL or in an
 * initialisation by instruction. So Function Sets that follow each other are judged as one.
 */
final class FunctionSetCheck extends Check {
  private static final int BY_INSTRUCTION = 3;

  private static final Fault LATE =
      Fault.unspecified(
          "function set",
          "Function Set changed the lines or the font after other instructions",
          "Hitachi allows that only at the start. The model obeys, and keeps the 80 cells in order.",
          "Choose N and F first, or repeat the whole initialisation.");

  private final Reporter findings;
  private final Probe eightBit;
  private final Probe twoLines;
  private final Probe tallFont;

  /** What held at the last instruction of another kind, once there has been one. */
  private boolean isFixed;

  private int fixedDuty;
  private boolean fixedWidth;

  private int inARow;
  private long last;

  FunctionSetCheck(Site site, Reporter findings) {
    this.findings = findings;
    eightBit = site.probe("decoder.eight_bit");
    twoLines = site.probe("decoder.two_lines");
    tallFont = site.probe("decoder.tall_font");
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.executed(Effect.FUNCTION_SET)) {
      last = transfer.time();
      inARow++;
      isFixed &= eightBit.isHigh() == fixedWidth && inARow < BY_INSTRUCTION;
    } else if (transfer.isWrite() && !transfer.refused() && (inARow > 0 || !isFixed)) {
      atEnd(findings);
      isFixed = true;
      fixedDuty = duty();
      fixedWidth = eightBit.isHigh();
      inARow = 0;
    }
  }

  @Override
  public void atEnd(Reporter end) {
    if (isFixed && duty() != fixedDuty) {
      end.reportAt(last, LATE);
    }
  }

  private int duty() {
    return twoLines.isHigh() ? 16 : tallFont.isHigh() ? 11 : 8;
  }
}
