package dev.comseg.bench.check;

import dev.comseg.bench.Rule;
import dev.comseg.bench.profile.Check;
import dev.comseg.bench.profile.Effect;
import dev.comseg.bench.profile.Fault;
import dev.comseg.bench.profile.Impact;
import dev.comseg.bench.profile.Reporter;
import dev.comseg.bench.profile.SideTable;
import dev.comseg.bench.profile.StartUp;
import dev.comseg.bench.profile.Transfer;
import dev.comseg.bench.text.Units;
import org.jspecify.annotations.Nullable;

/** Notices firmware that never leaves the second instruction table, and goes on to write text. */
final class SideTableCheck extends Check {
  private final SideTable table;

  /** Of this stay in the table: its first text, and the instruction most likely to be mistaken. */
  private @Nullable Transfer firstText;

  private @Nullable Transfer mistaken;
  private long entered;
  private boolean inTable;
  private boolean refusedOne;

  SideTableCheck(SideTable table) {
    this.table = table;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
      if (!table.isOn().isHigh()) {
        reset();
      } else if (!inTable) {
        inTable = true;
        entered = transfer.time();
      } else if (transfer.refused()) {
        refusedOne |= firstText == null;
      } else if (transfer.effect() == Effect.OTHER
          && (firstText != null || transfer.value() >= StartUp.SET_DDRAM_ADDRESS)) {
        mistaken = transfer;
      }
    } else if (inTable && firstText == null && transfer.wroteText()) {
      firstText = transfer;
    }
  }

  @Override
  public void reset() {
    inTable = refusedOne = false;
    firstText = mistaken = null;
  }

  @Override
  public void atEnd(Reporter last) {
    if (firstText != null) {
      String example =
          mistaken == null
              ? ""
              : ": " + Units.hex(mistaken.value()) + " was taken as " + mistaken.meaning();
      Fault fault =
          Fault.warning(
              Rule.WRONG_MODE,
              "table",
              "Text was written while the chip was in " + table.name() + ", which it never left",
              "There the usual instructions mean other things" + example + ".",
              table.exit());
      last.reportAt(entered, fault.with(refusedOne ? Impact.FOLLOWS_REFUSAL : Impact.GARBLES));
    }
  }
}
