package dev.comseg.bench.transfer;

import dev.comseg.bench.Chip;
import dev.comseg.bench.board.Controller;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.lcd.Rw1067Instruction;
import dev.comseg.chips.oled.OledInstruction;
import dev.comseg.chips.oled.Rs0012Instruction;
import dev.comseg.chips.oled.Ws0010Instruction;
import dev.comseg.sim.Probe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a code in the instruction table that a chip's decoder is in at this moment. */
final class InstructionNames {
  private static final List<Instruction> WS0010 =
      joined(List.of(Ws0010Instruction.values()), List.of(OledInstruction.values()));
  private static final List<Instruction> TABLE_1 =
      joined(Rs0012Instruction.TABLE_1, List.of(OledInstruction.values()));
  private static final List<Instruction> BASIC =
      joined(Rw1067Instruction.ALWAYS, Rw1067Instruction.BASIC);
  private static final List<Instruction> EXTENDED =
      joined(Rw1067Instruction.ALWAYS, Rw1067Instruction.EXTENDED);

  private final Controller chip;
  private final @Nullable Probe operandOf;

  InstructionNames(Controller chip) {
    this.chip = chip;
    operandOf = chip.chip() == Chip.RS0012 ? chip.probe("decoder.operand_of") : null;
  }

  /** Returns the double-byte instruction that waits for its second byte, if any. */
  @Nullable Instruction awaitingOperand() {
    return operandOf == null || operandOf.get() == 0
        ? null
        : Rs0012Instruction.DOUBLE_BYTE.get((int) operandOf.get() - 1);
  }

  @Nullable Instruction find(int code) {
    for (Instruction row : table()) {
      if (row.pattern().matches(code)) {
        return row;
      }
    }
    return null;
  }

  private List<? extends Instruction> table() {
    return switch (chip.chip()) {
      case WS0010 -> WS0010;
      case RS0012 ->
          chip.probe("decoder.in_table_2").isHigh() ? Rs0012Instruction.TABLE_2 : TABLE_1;
      case RW1067 -> chip.probe("decoder.re").isHigh() ? extended() : BASIC;
    };
  }

  private List<Instruction> extended() {
    boolean perLine = chip.probe("decoder.shift_per_line").isHigh();
    return joined(
        EXTENDED, List.of(perLine ? Rw1067Instruction.SHIFT_ENABLE : Rw1067Instruction.CODE_BANK));
  }

  private static List<Instruction> joined(
      List<? extends Instruction> first, List<? extends Instruction> second) {
    List<Instruction> rows = new ArrayList<>(first);
    rows.addAll(second);
    return rows;
  }
}
