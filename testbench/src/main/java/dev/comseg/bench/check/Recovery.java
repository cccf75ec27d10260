package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Explanation;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import java.util.List;
import java.util.Set;

/** Finds the last start-up that a chip took whole: Function Set, then Display ON and Clear. */
final class Recovery extends Check {
  private static final long NONE = Long.MIN_VALUE;

  /** After one of these faults a start-up begins afresh, whatever the fault did. */
  private static final Set<Rule> CURABLE =
      Set.of(
          Rule.PARTIAL_TRANSFER,
          Rule.WRITE_WHILE_BUSY,
          Rule.POWER_ON_WAIT,
          Rule.RESET_PULSE,
          Rule.RESET_RECOVERY);

  private static final Set<Rule> OF_GARBAGE =
      Set.of(
          Rule.TEXT_OFF_SCREEN,
          Rule.TEXT_IN_CGRAM,
          Rule.TEXT_ENCODING,
          Rule.WRONG_MODE,
          Rule.UNSPECIFIED_BEHAVIOUR);

  private final Controller chip;
  private long began = NONE;
  private boolean cleared;
  private boolean switchedOn;
  private long lastWhole = NONE;

  Recovery(Controller chip) {
    this.chip = chip;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.refused() || transfer.wroteText()) {
      began = NONE;
    } else if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      if ((transfer.effect() == Effect.FUNCTION_SET && !cleared && !switchedOn) || began == NONE) {
        began = transfer.effect() == Effect.FUNCTION_SET ? transfer.time() : NONE;
        cleared = switchedOn = false;
      }
      cleared |= transfer.effect() == Effect.CLEAR;
      switchedOn |= transfer.effect() == Effect.DISPLAY_CONTROL && chip.isDisplayOn();
      if (began != NONE && cleared && switchedOn) {
        lastWhole = began;
        began = NONE;
      }
    }
  }

  @Override
  public void forget() {
    began = lastWhole = NONE;
  }

  /** Rewords what was over before that start-up. */
  void applyTo(List<Occurrences> all) {
    boolean wasOutOfStep =
        all.stream()
            .anyMatch(
                one ->
                    one.rule() == Rule.PARTIAL_TRANSFER
                        && one.impact() == Impact.GARBLES
                        && one.last() < lastWhole);
    all.replaceAll(
        one ->
            wasOutOfStep && OF_GARBAGE.contains(one.rule()) && one.last() < lastWhole
                ? one.reworded(one.explanation(), one.severity(), Impact.FOLLOWS_LOST_PHASE)
                : appliedTo(one));
  }

  /** Says of a fault that was over before that start-up that the display recovered. */
  private Occurrences appliedTo(Occurrences found) {
    boolean parked = found.topic().equals(ParallelTiming.PARKED_STROBE);
    if (!(parked || CURABLE.contains(found.rule()))
        || found.severity() == Severity.NOTE
        || found.last() >= lastWhole) {
      return found;
    }
    String recovered =
        " The display recovered with the start-up at " + Units.instant(lastWhole) + ".";
    Explanation words =
        new Explanation(found.message(), found.consequence() + recovered, found.cure());
    // Pins rest anywhere until firmware sets them up, and a start-up is there to undo that.
    return found.reworded(words, parked ? Severity.NOTE : found.severity(), Impact.RISKS);
  }
}
