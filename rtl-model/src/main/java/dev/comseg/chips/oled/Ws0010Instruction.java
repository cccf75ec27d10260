package dev.comseg.chips.oled;

import dev.comseg.chips.core.Instruction;
import dev.comseg.rtl.BitPattern;
import java.util.List;

/** What the WS0010 has beyond {@link OledInstruction}. */
@SuppressWarnings("ImmutableEnumChecker") // a Row is immutable
public enum Ws0010Instruction implements Instruction {
  /** The datasheet reserves DB0 of Return Home for the factory's tests. */
  RETURN_HOME_WITH_TEST_BIT("0000_0011", "Return Home (test bit set)"),
  /** The same byte as {@link OledInstruction#GRAPHIC_MODE}. */
  MODE_AND_POWER("0001_gp11", "Mode/Power", "G/C", "PWR");

  private final Row row;

  Ws0010Instruction(String pattern, String title, String... fields) {
    row = new Row(BitPattern.of(pattern), title, List.of(fields));
  }

  @Override
  public Row row() {
    return row;
  }
}
