package dev.comseg.chips.oled;

import dev.comseg.chips.core.Instruction;
import dev.comseg.rtl.BitPattern;
import java.util.List;

/** What the RS0012 has beyond {@link OledInstruction}. */
@SuppressWarnings("ImmutableEnumChecker") // a Row is immutable
public enum Rs0012Instruction implements Instruction {
  // Command table 1
  OSCILLATOR("0001_0o01", "OSC On/Off", "OSCON"),
  DIRECTION("0001_cs10", "Display Direction", "CMS", "SHL"),
  // Both tables
  ENTER_TABLE_2("0000_0011", "Command Table 2 Entry"),
  EXIT_TABLE_2("0000_0000", "Command Table 2 Exit"),
  // Command table 2; the first three take a second byte
  POWER_CLOCK_1("0000_1000", "Power Clock 1"),
  POWER_CLOCK_2("0000_1001", "Power Clock 2"),
  RAM_ACCESS("0000_1100", "RAM Access Control"),
  ENGINEERING_MODE("0001_111e", "Engineering Mode", "ENG"),
  POWER("0010_bdyx", "Power On/Off", "BVR", "DVR", "DC2", "DC1"),
  VERTICAL_SCROLL("0011_llll", "Vertical Scrolling", "LAD"),
  GRAPHIC_DUTY("0100_gggg", "Graphic Duty Select", "GT"),
  FREQUENCY("0101_rrrr", "Frequency Adjust", "RTN"),
  BVR_ADJUST("0110_bbbb", "BVR Adjust", "BVR"),
  DVR_ADJUST("0111_00dd", "DVR Adjust", "DVR"),
  SMART_PRECHARGE("0111_011s", "Smart Pre-charge", "SPB"),
  FRAME_RATE("1fff_ffff", "Frame Rate Control", "FROFT");

  public static final List<Rs0012Instruction> TABLE_1 =
      List.of(OSCILLATOR, DIRECTION, ENTER_TABLE_2);
  public static final List<Rs0012Instruction> TABLE_2 =
      List.of(
          EXIT_TABLE_2,
          POWER_CLOCK_1,
          POWER_CLOCK_2,
          RAM_ACCESS,
          ENGINEERING_MODE,
          POWER,
          VERTICAL_SCROLL,
          GRAPHIC_DUTY,
          FREQUENCY,
          BVR_ADJUST,
          DVR_ADJUST,
          SMART_PRECHARGE,
          FRAME_RATE);

  /** In the order of the decoder's {@code operand_of} register, from 1. */
  public static final List<Rs0012Instruction> DOUBLE_BYTE =
      List.of(POWER_CLOCK_1, POWER_CLOCK_2, RAM_ACCESS);

  private final Row row;

  Rs0012Instruction(String pattern, String title, String... fields) {
    row = new Row(BitPattern.of(pattern), title, List.of(fields));
  }

  @Override
  public Row row() {
    return row;
  }
}
