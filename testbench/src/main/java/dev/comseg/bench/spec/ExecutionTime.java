package dev.comseg.bench.spec;

import dev.comseg.bench.Chip;
import dev.comseg.bench.Time;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.lcd.Rw1067Instruction;
import dev.comseg.chips.oled.OledInstruction;
import org.jspecify.annotations.Nullable;

/** How long a transfer keeps a chip busy at its nominal oscillator, from the instruction tables. */
public enum ExecutionTime {
  NONE(0, ""),
  RS0012_CLEAR(Time.ms(1.5), "Clear Display"),
  WS0010_CLEAR(Time.ms(6.2), "Clear Display"),
  RW1067_HOME(Time.ms(1.53), "Clear Display or Return Home"),
  RW1067_INSTRUCTION(Time.us(37), "an instruction"),
  RW1067_DATA(Time.us(43), "a RAM access");

  private final long nominal;
  private final String cause;

  ExecutionTime(long nominal, String cause) {
    this.nominal = nominal;
    this.cause = cause;
  }

  public static ExecutionTime ofData(Chip chip) {
    return chip == Chip.RW1067 ? RW1067_DATA : NONE;
  }

  /** Takes null for a code that is in no row of the table. */
  public static ExecutionTime of(Chip chip, @Nullable Instruction instruction) {
    return switch (chip) {
      case RS0012 -> instruction == OledInstruction.CLEAR_DISPLAY ? RS0012_CLEAR : NONE;
      case WS0010 -> instruction == OledInstruction.CLEAR_DISPLAY ? WS0010_CLEAR : NONE;
      case RW1067 ->
          instruction == Rw1067Instruction.CLEAR_DISPLAY
                  || instruction == Rw1067Instruction.RETURN_HOME
              ? RW1067_HOME
              : RW1067_INSTRUCTION;
    };
  }

  /** Returns it in picoseconds, for an oscillator whose period is so many times the nominal one. */
  public long slowedBy(double factor) {
    return Math.round((double) nominal * factor);
  }

  public String cause() {
    return cause;
  }
}
