package dev.comseg.chips.lcd;

import dev.comseg.chips.core.Instruction;
import dev.comseg.rtl.BitPattern;
import java.util.List;

/** The RW1067's instruction table. */
@SuppressWarnings("ImmutableEnumChecker") // a Row is immutable
public enum Rw1067Instruction implements Instruction {
  // Whatever RE is; DB2 of a Function Set is the new RE
  CLEAR_DISPLAY("0000_0001", "Clear Display"),
  FUNCTION_SET("001i_-0dr", "Function Set", "IF", "DC", "REV"),
  FUNCTION_SET_RE("001i_-1b-", "Function Set (RE = 1)", "IF", "BE"),
  // RE = 0
  RETURN_HOME("0000_001-", "Return Home"),
  ENTRY_MODE("0000_01is", "Entry Mode Set", "I/D", "S"),
  DISPLAY_CONTROL("0000_1dcb", "Display ON/OFF", "D", "C", "B"),
  CURSOR_SHIFT("0001_0r--", "Cursor Shift", "R/L"),
  DISPLAY_SHIFT("0001_1r--", "Display Shift", "R/L"),
  SET_CGRAM_ADDRESS("01aa_aaaa", "Set CGRAM Address", "AC"),
  SET_DDRAM_ADDRESS("1aaa_aaaa", "Set DDRAM Address", "AC"),
  // RE = 1
  POWER_DOWN_MODE("0000_001p", "Power Down Mode", "PD"),
  SEGMENT_DIRECTION("0000_011b", "Entry Mode Set", "BID"),
  EXTENDED_FUNCTION_SET("0000_10wn", "Extended Function Set", "B/W", "NW"),
  SET_SEGRAM_ADDRESS("01--_aaaa", "Set SEGRAM Address", "AC"),
  SET_DATA_LENGTH("1nnn_nnnn", "Set Data Length", "SD"),
  // RE = 1 and DC = 1
  SHIFT_ENABLE("0001_ssss", "Shift Enable", "DS"),
  // RE = 1 and DC = 0
  CODE_BANK("0001_--bb", "Code Bank Selection", "CB");

  public static final List<Rw1067Instruction> ALWAYS =
      List.of(CLEAR_DISPLAY, FUNCTION_SET, FUNCTION_SET_RE);
  public static final List<Rw1067Instruction> BASIC =
      List.of(
          RETURN_HOME,
          ENTRY_MODE,
          DISPLAY_CONTROL,
          CURSOR_SHIFT,
          DISPLAY_SHIFT,
          SET_CGRAM_ADDRESS,
          SET_DDRAM_ADDRESS);
  public static final List<Rw1067Instruction> EXTENDED =
      List.of(
          POWER_DOWN_MODE,
          SEGMENT_DIRECTION,
          EXTENDED_FUNCTION_SET,
          SET_SEGRAM_ADDRESS,
          SET_DATA_LENGTH);

  private final Row row;

  Rw1067Instruction(String pattern, String title, String... fields) {
    row = new Row(BitPattern.of(pattern), title, List.of(fields));
  }

  @Override
  public Row row() {
    return row;
  }
}
