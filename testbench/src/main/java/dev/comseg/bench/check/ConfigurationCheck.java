package dev.comseg.bench.check;

import dev.comseg.bench.Bus;
import dev.comseg.bench.Chip;
import dev.comseg.bench.Rule;
import dev.comseg.bench.Severity;
import dev.comseg.bench.board.Board;
import dev.comseg.bench.board.Controller;
import dev.comseg.bench.transfer.Transfer;
import dev.comseg.chips.lcd.Rw1067Instruction;
import dev.comseg.chips.oled.Rs0012Instruction;
import dev.comseg.sim.Probe;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Judges the settings that firmware gives one chip, and says why a screen ends up dark. */
final class ConfigurationCheck implements Consumer<Transfer> {
  private final Board board;
  private final Controller chip;
  private final Findings findings;
  private final @Nullable Probe ftd;
  private long lastInstruction;

  ConfigurationCheck(Board board, Controller chip, Findings findings) {
    this.board = board;
    this.chip = chip;
    this.findings = findings;
    ftd = chip.chip() == Chip.RS0012 ? chip.probe("decoder.ftd") : null;
  }

  @Override
  public void accept(Transfer transfer) {
    if (transfer.usedRam() && ftd != null && ftd.get() != 0) {
      findings.report(
          Rule.RAM_ACCESS_SPEED,
          Severity.ERROR,
          "The RAM was used before RAM Access Control set FTD to 00",
          "The datasheet forbids the other speeds, at which noise can upset the RAM.",
          "Send 03 0C 00 00 during initialisation.");
    }
    if (transfer.kind() != Transfer.Kind.INSTRUCTION) {
      return;
    }
    lastInstruction = transfer.time();
    if (transfer.executed(Rs0012Instruction.POWER) && bothConvertersAreOn()) {
      findings.report(
          Rule.BOTH_CONVERTERS,
          Severity.ERROR,
          "Power On/Off switched on both DC-DC1 and DC-DC2",
          "Then neither pumps, and the panel has no supply.",
          "Send 21 for DC-DC1 or 22 for DC-DC2, in command table 2.");
    }
    if (transfer.executed(Rs0012Instruction.ENGINEERING_MODE)
        && chip.probe("decoder.eng").isHigh()) {
      findings.report(
          Rule.ENGINEERING_MODE,
          Severity.ERROR,
          "1F in command table 2 entered the engineering mode",
          "It is for the factory's tests; what the chip then does is not specified.",
          "If graphic mode was meant, leave table 2 with 00 first.");
    }
    boolean functionSet =
        transfer.executed(Rw1067Instruction.FUNCTION_SET)
            || transfer.executed(Rw1067Instruction.FUNCTION_SET_RE);
    if (functionSet && board.setup().bus() == Bus.M6800_8 && !chip.setting("eight_bit").isHigh()) {
      findings.report(
          Rule.BUS_CONTENTION,
          Severity.ERROR,
          "Function Set chose 4 bits on an 8-bit bus",
          "The RW1067 then drives CL1, CL2, D and M on DB0..DB3, against the microprocessor.",
          "Keep IF = 1, as in 30 and 34.");
    }
  }

  void atEnd(Findings last) {
    if (board.isInReset()) {
      dark(last, "The reset pin is still low", "Raise it.");
    } else if (!board.oscillator().isRunning()) {
      dark(last, "The oscillator is off", "Send 15 to switch it on.");
    } else if (chip.chip() == Chip.RW1067 && !board.supply().isOn(chip)) {
      dark(last, "The chip is in its power-down mode", "Send 02 while RE = 1.");
    } else if (!chip.setting("display_on").isHigh()) {
      dark(last, "The display is switched off (D = 0)", "Send 0C to switch it on.");
    } else if (!board.supply().isOn(chip) && !bothConvertersAreOn()) {
      String cure =
          chip.chip() == Chip.RS0012
              ? "Send 03 21 00 for DC-DC1, or give --v16 if the panel has its own supply."
              : "Send 17 for the internal power, or give --v16 if the panel has its own supply.";
      last.reportAt(
          lastInstruction,
          Rule.NO_PANEL_SUPPLY,
          Severity.ERROR,
          "",
          () ->
              new Explanation(
                  "The display is on, but no converter is", "The panel stays dark.", cure));
    }
  }

  private void dark(Findings last, String why, String cure) {
    last.reportAt(
        lastInstruction,
        Rule.DISPLAY_OFF,
        Severity.NOTE,
        "",
        () -> new Explanation(why, "The screen is dark.", cure));
  }

  private boolean bothConvertersAreOn() {
    return chip.chip() == Chip.RS0012
        && chip.probe("dc1_on").isHigh()
        && chip.probe("dc2_on").isHigh();
  }
}
