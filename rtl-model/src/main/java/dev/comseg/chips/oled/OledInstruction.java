package dev.comseg.chips.oled;

import dev.comseg.chips.core.Instruction;
import dev.comseg.rtl.BitPattern;

/** The instructions that both OLED chips have; on the RS0012 they are in command table 1. */
@SuppressWarnings("ImmutableEnumChecker") // BitPattern is immutable
public enum OledInstruction implements Instruction {
  CLEAR_DISPLAY("0000_0001", "Clear Display"),
  RETURN_HOME("0000_0010", "Return Home"),
  ENTRY_MODE("0000_01is", "Entry Mode Set"),
  DISPLAY_CONTROL("0000_1dcb", "Display ON/OFF"),
  CURSOR_SHIFT("0001_0r00", "Cursor Shift"),
  DISPLAY_SHIFT("0001_1r00", "Display Shift"),
  GRAPHIC_MODE("0001_g-11", "Graphic/Character Mode"),
  FUNCTION_SET("001l_nftt", "Function Set"),
  SET_CGRAM_ADDRESS("01aa_aaaa", "Set CGRAM Address"),
  SET_DDRAM_ADDRESS("1aaa_aaaa", "Set DDRAM Address");

  private final BitPattern pattern;
  private final String title;

  OledInstruction(String pattern, String title) {
    this.pattern = BitPattern.of(pattern);
    this.title = title;
  }

  @Override
  public BitPattern pattern() {
    return pattern;
  }

  @Override
  public String title() {
    return title;
  }
}
