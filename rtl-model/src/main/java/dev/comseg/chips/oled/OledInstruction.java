package dev.comseg.chips.oled;

import dev.comseg.chips.core.Instruction;
import dev.comseg.rtl.BitPattern;
import java.util.List;

/** The instructions that both OLED chips have; on the RS0012 they are in command table 1. */
@SuppressWarnings("ImmutableEnumChecker") // a Row is immutable
public enum OledInstruction implements Instruction {
  CLEAR_DISPLAY("0000_0001", "Clear Display"),
  RETURN_HOME("0000_0010", "Return Home"),
  ENTRY_MODE("0000_01is", "Entry Mode Set", "I/D", "S"),
  DISPLAY_CONTROL("0000_1dcb", "Display ON/OFF", "D", "C", "B"),
  CURSOR_SHIFT("0001_0r00", "Cursor Shift", "R/L"),
  DISPLAY_SHIFT("0001_1r00", "Display Shift", "R/L"),
  GRAPHIC_MODE("0001_g-11", "Graphic/Character Mode", "G/C"),
  FUNCTION_SET("001l_nftt", "Function Set", "DL", "N", "F", "FT"),
  SET_CGRAM_ADDRESS("01aa_aaaa", "Set CGRAM Address", "AC"),
  SET_DDRAM_ADDRESS("1aaa_aaaa", "Set DDRAM Address", "AC");

  private final Row row;

  OledInstruction(String pattern, String title, String... fields) {
    row = new Row(BitPattern.of(pattern), title, List.of(fields));
  }

  @Override
  public Row row() {
    return row;
  }
}
