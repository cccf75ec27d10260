package dev.comseg.chips.hd44780;

import dev.comseg.chips.core.Instruction;
import dev.comseg.rtl.BitPattern;
import java.util.List;

/** The HD44780U's instruction table. The code 00 is in no row, and does nothing. */
@SuppressWarnings("ImmutableEnumChecker") // a Row is immutable
public enum Hd44780Instruction implements Instruction {
  CLEAR_DISPLAY("0000_0001", "Clear Display"),
  RETURN_HOME("0000_001-", "Return Home"),
  ENTRY_MODE("0000_01is", "Entry Mode Set", "I/D", "S"),
  DISPLAY_CONTROL("0000_1dcb", "Display ON/OFF", "D", "C", "B"),
  CURSOR_SHIFT("0001_0r--", "Cursor Shift", "R/L"),
  DISPLAY_SHIFT("0001_1r--", "Display Shift", "R/L"),
  FUNCTION_SET("001d_nf--", "Function Set", "DL", "N", "F"),
  SET_CGRAM_ADDRESS("01aa_aaaa", "Set CGRAM Address", "AC"),
  SET_DDRAM_ADDRESS("1aaa_aaaa", "Set DDRAM Address", "AC");

  public static final List<Hd44780Instruction> ALL = List.of(values());

  private final Row row;

  Hd44780Instruction(String pattern, String title, String... fields) {
    row = new Row(BitPattern.of(pattern), title, List.of(fields));
  }

  @Override
  public Row row() {
    return row;
  }
}
