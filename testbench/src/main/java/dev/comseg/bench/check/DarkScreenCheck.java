package dev.comseg.bench.check;

import dev.comseg.bench.board.Board;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Controller;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.Transfer;
import java.util.Optional;

/** Says why a screen ends up dark. */
final class DarkScreenCheck implements Check {
  private final Board board;
  private final Controller chip;
  private long lastInstruction;

  DarkScreenCheck(Board board, Controller chip) {
    this.board = board;
    this.chip = chip;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      lastInstruction = transfer.time();
    }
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
        .or(
            () ->
                chip.isDisplayOn()
                    ? chip.power().missing()
                    : Optional.of(
                        Fault.dark(
                            "",
                            "The display is switched off (D = 0)",
                            "Send 0C to switch it on.")));
  }
}
