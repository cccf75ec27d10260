package dev.comseg.bench.profile;

import dev.comseg.bench.text.Units;
import dev.comseg.chips.core.Instruction;
import dev.comseg.chips.font.FontTable;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One byte between the microprocessor and a chip.
 *
 * @param time of its last edge, in the script or capture
 * @param firstStrobe on a 4-bit bus, when its first nibble was taken; otherwise its time
 * @param controller the name of the chip on the board
 * @param value what was written, or what the chip answered
 * @param recorded for a read, the byte on the microprocessor's lines; a capture has the real answer
 * @param refused the chip was busy and ignored it
 * @param instruction the row of the table that it fits, or whose operand it is
 * @param ram where the address counter pointed
 * @param address the address counter before it
 */
public record Transfer(
    long time,
    long firstStrobe,
    String controller,
    Kind kind,
    int value,
    int recorded,
    boolean refused,
    @Nullable Instruction instruction,
    Effect effect,
    Ram ram,
    int address,
    FontTable fontTable) {

  /** What the byte is to the chip. */
  public enum Kind {
    INSTRUCTION,
    /** The second byte of a double-byte instruction. */
    OPERAND,
    DATA,
    READ,
    STATUS,
    /** What some chips send before their first answer on the serial bus. */
    DUMMY
  }

  /** What the address counter can point into. */
  public enum Ram {
    DDRAM,
    CGRAM,
    SEGRAM,
    GDRAM
  }

  public boolean isWrite() {
    return kind == Kind.INSTRUCTION || kind == Kind.OPERAND || kind == Kind.DATA;
  }

  /** Whether the chip read or wrote its RAM. */
  public boolean usedRam() {
    return !refused && (kind == Kind.DATA || kind == Kind.READ);
  }

  /** Whether the chip executed this instruction. */
  public boolean executed(Instruction row) {
    return !refused && kind == Kind.INSTRUCTION && instruction == row;
  }

  /** Whether the chip executed an instruction with this effect. */
  public boolean executed(Effect wanted) {
    return !refused && effect == wanted;
  }

  /** Whether the chip took a code into its DDRAM. */
  public boolean wroteText() {
    return !refused && kind == Kind.DATA && ram == Ram.DDRAM;
  }

  /** Returns the character that it writes to the display, if it is one. */
  public OptionalInt character() {
    return kind == Kind.DATA && ram == Ram.DDRAM
        ? fontTable.characterAt(value)
        : OptionalInt.empty();
  }

  /** Says what it means, such as {@code Entry Mode Set I/D=1 S=0}. */
  public String meaning() {
    String place = ram + " " + Units.hex(address);
    return switch (kind) {
      case INSTRUCTION ->
          instruction == null ? "Undefined instruction" : instruction.describe(value);
      case OPERAND -> "Operand of " + (instruction == null ? "" : instruction.title());
      case DATA ->
          character().isPresent()
              ? "'" + Character.toString(character().getAsInt()) + "' to " + place
              : "To " + place;
      case READ -> "From " + ram;
      case STATUS -> "BF=" + (value >> 7) + " AC=" + Units.hex(value & 0x7F);
      case DUMMY -> "Dummy byte";
    };
  }

  /** Returns the word for it in a script. */
  public String verb() {
    return switch (kind) {
      case INSTRUCTION, OPERAND -> "cmd";
      case DATA -> "data";
      case READ, DUMMY -> "read";
      case STATUS -> "status";
    };
  }
}
