package dev.comseg.bench.check;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says why a screen ends up dark, from what became of the last try to switch it on or off. */
final class DarkScreenCheck extends Check {
  private static final int D = 0x04;
  private static final String OFF = "The display is switched off (D = 0)";

  private final Board board;
  private final Controller chip;
  private long lastInstruction;

  /** The last Display ON/OFF with D = 1, taken or not, and any since that switched it off. */
  private @Nullable Transfer on;

  private @Nullable Transfer off;
  private boolean resetSince;

  DarkScreenCheck(Board board, Controller chip) {
    this.board = board;
    this.chip = chip;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() != Transfer.Kind.INSTRUCTION) {
      return;
    }
    lastInstruction = transfer.time();
    if (transfer.effect() == Effect.DISPLAY_CONTROL && (transfer.value() & D) != 0) {
      on = transfer;
      off = null;
      resetSince = false;
    } else if (transfer.executed(Effect.DISPLAY_CONTROL)) {
      off = transfer;
    }
  }

  @Override
  public void reset() {
    resetSince = true;
  }

  @Override
  public void atEnd(Reporter last) {
    why().ifPresent(fault -> last.reportAt(lastInstruction, fault));
  }

  private Optional<Fault> why() {
    if (board.isInReset()) {
      return Optional.of(Fault.dark("", "The reset pin is still low", "Raise it."));
    }
    return chip.whyStopped()
        .or(() -> chip.isDisplayOn() ? chip.power().missing() : Optional.of(whyOff()));
  }

  private Fault whyOff() {
    if (on == null) {
      String leave =
          chip.sideTable()
              .filter(table -> table.isOn().isHigh())
              .map(table -> table.exit() + " ")
              .orElse("");
      return Fault.dark(
          "",
          OFF + (off == null ? ", as after power-on" : ", by " + named(off)),
          leave + "Send 0C to switch it on.");
    } else if (off != null) {
      return Fault.dark(
          "",
          OFF + ", by " + named(off) + ", after " + named(on),
          "If that is not meant, leave " + Units.hex(off.value()) + " out.");
    } else if (resetSince) {
      return Fault.dark(
          "",
          OFF + ", by a reset after " + named(on),
          "Initialise the chip after its reset, not before.");
    }
    return Fault.dark(
            "",
            OFF + ", since the chip refused " + named(on),
            "Wait until the chip is ready for it.")
        .with(Impact.FOLLOWS_REFUSAL);
  }

  private static String named(Transfer control) {
    return Units.hex(control.value()) + " at " + Units.instant(control.time());
  }
}
